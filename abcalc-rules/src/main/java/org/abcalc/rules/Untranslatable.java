package org.abcalc.rules;

/** Says that a database cannot be trusted with a term. The nearest enclosing test leaves it to the engine. */
final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Untranslatable() {
        super(null, null, false, false);
    }

    static void unless(boolean isTranslatable) {
        if (!isTranslatable) {
            throw new Untranslatable();
        }
    }
}
