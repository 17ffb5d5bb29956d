package org.abcalc.core.value;

import org.abcalc.core.limit.CountedValue;
import org.jspecify.annotations.Nullable;

/** One code point. */
public final class Char extends CountedValue {
    private static final long serialVersionUID = 1L;

    private final int codePoint;

    /** Creates the char. */
    public Char(int codePoint) {
        this.codePoint = codePoint;
    }

    @Override
    public Kind kind() {
        return Kind.CHAR;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public String asString() {
        return Character.toString(codePoint);
    }

    @Override
    public Object toJava() {
        return asString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Char character && codePoint == character.codePoint;
    }

    @Override
    public int hashCode() {
        return codePoint;
    }

    @Override
    public String toString() {
        return Printer.neutral(this);
    }
}
