import org.jspecify.annotations.NullMarked;

/** The ABCalc engine. It has no API of its own: applications use the module {@code org.abcalc}. */
@NullMarked
module org.abcalc.core {
    requires transitive org.abcalc;
    requires ch.obermuhlner.math.big;
    requires com.ibm.icu;

    exports org.abcalc.core.math to
            org.abcalc.functions;
    exports org.abcalc.core.notation to
            org.abcalc.functions;

    provides org.abcalc.internal.Engine with
            org.abcalc.core.StandardEngine;

    uses org.abcalc.FunctionProvider;
}
