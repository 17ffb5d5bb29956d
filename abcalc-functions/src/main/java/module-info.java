import org.jspecify.annotations.NullMarked;

/** The built-in function packs. Applications use the module {@code org.abcalc}, which finds them. */
@NullMarked
module org.abcalc.functions {
    requires transitive org.abcalc;
    requires org.abcalc.core;
    requires static com.ibm.icu;
    // Only for compiling: the jar has its own copy.
    requires static re2j;

    provides org.abcalc.FunctionProvider with
            org.abcalc.functions.general.GeneralPack,
            org.abcalc.functions.arithmetic.ArithmeticPack,
            org.abcalc.functions.trigonometry.TrigonometryPack,
            org.abcalc.functions.financial.FinancialPack,
            org.abcalc.functions.scientific.ScientificPack,
            org.abcalc.functions.statistical.StatisticalPack,
            org.abcalc.functions.conversion.ConversionPack,
            org.abcalc.functions.text.TextPack,
            org.abcalc.functions.datetime.DateTimePack,
            org.abcalc.functions.spreadsheet.SpreadsheetPack;
}
