import org.jspecify.annotations.NullMarked;

/** The ABCalc engine. It has no API of its own: applications use the module {@code org.abcalc}. */
@NullMarked
module org.abcalc.core {
    requires transitive org.abcalc;
    requires ch.obermuhlner.math.big;
    requires java.scripting;
    requires org.objectweb.asm;
    // A host may leave ICU4J out. If it is on the module path, it is resolved with Big-Math, as all automatic modules
    // are.
    requires static com.ibm.icu;
    requires static com.esotericsoftware.kryo;

    exports org.abcalc.core.error to
            org.abcalc.functions;
    exports org.abcalc.core.limit to
            org.abcalc.functions;
    exports org.abcalc.core.number to
            org.abcalc.functions;
    exports org.abcalc.core.number.real to
            org.abcalc.functions;
    exports org.abcalc.core.notation to
            org.abcalc.functions;
    exports org.abcalc.core.notation.date to
            org.abcalc.functions;
    exports org.abcalc.core.notation.locale to
            org.abcalc.functions;
    exports org.abcalc.core.notation.number to
            org.abcalc.functions;
    exports org.abcalc.core.name to
            org.abcalc.functions;
    exports org.abcalc.core.trait to
            org.abcalc.functions;
    exports org.abcalc.core.value to
            org.abcalc.functions;
    exports org.abcalc.core.operator to
            org.abcalc.functions;

    provides org.abcalc.internal.Engine with
            org.abcalc.core.StandardEngine;
    provides javax.script.ScriptEngineFactory with
            org.abcalc.core.script.EngineFactory;

    uses org.abcalc.FunctionProvider;
}
