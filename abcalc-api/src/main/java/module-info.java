import org.jspecify.annotations.NullMarked;

/** The public API of ABCalc for Java. Start at {@link org.abcalc.Calculator}. */
@NullMarked
module org.abcalc {
    requires transitive org.jspecify;
    requires static com.fasterxml.jackson.annotation;

    exports org.abcalc;
    exports org.abcalc.internal to
            org.abcalc.core;

    uses org.abcalc.internal.Engine;
}
