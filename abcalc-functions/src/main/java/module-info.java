import org.jspecify.annotations.NullMarked;

/** The built-in function packs. Applications use the module {@code org.abcalc}, which finds them. */
@NullMarked
module org.abcalc.functions {
    requires transitive org.abcalc;
    requires org.abcalc.core;

    provides org.abcalc.FunctionProvider with
            org.abcalc.functions.general.GeneralPack,
            org.abcalc.functions.arithmetic.ArithmeticPack,
            org.abcalc.functions.trigonometry.TrigonometryPack;
}
