package org.abcalc.rules;

import java.util.List;

/**
 * A test as two conditions in SQL, for the rows on which the engine finds it true and for those on which it finds it false.
 * On the others it is null. Negating swaps the two, so it never matters whether SQL finds a condition false or unknown.
 *
 * @param isExact if not, both conditions may hold for further rows
 */
record Truth(Sql whenTrue, Sql whenFalse, boolean isExact) {
    static final Truth UNDECIDED = new Truth(Sql.ALWAYS, Sql.ALWAYS, false);
    static final Truth NULL = new Truth(Sql.NEVER, Sql.NEVER);

    Truth(Sql whenTrue, Sql whenFalse) {
        this(whenTrue, whenFalse, true);
    }

    static Truth all(List<Truth> tests) {
        return new Truth(
                Sql.and(tests.stream().map(Truth::whenTrue).toList()),
                Sql.or(tests.stream().map(Truth::whenFalse).toList()),
                tests.stream().allMatch(Truth::isExact));
    }

    static Truth any(List<Truth> tests) {
        return all(tests.stream().map(Truth::not).toList()).not();
    }

    Truth not() {
        return new Truth(/* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue, isExact);
    }

    Truth xor(Truth other) {
        return any(List.of(all(List.of(this, other.not())), all(List.of(not(), other))));
    }

    Truth exactly() {
        Untranslatable.unless(isExact);
        return this;
    }
}
