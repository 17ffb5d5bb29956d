package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.apache.poi.ss.usermodel.Cell;

/** What is measured on a {@link PriceSheet}. */
enum ModelJob {
    WHOLE(1000),
    WHOLE_LARGE(10_000),
    ONE_TEXT(1000),
    COMPILE(1000),
    COMPILE_LARGE(10_000),
    PRICE_CHANGED(1000),
    PRICE_CHANGED_LARGE(10_000),
    RATE_CHANGED(1000),
    POI_WHOLE(1000),
    POI_PRICE_CHANGED(1000),
    POI_RATE_CHANGED(1000);

    private final int formulas;

    ModelJob(int formulas) {
        this.formulas = formulas;
    }

    boolean isPoi() {
        return name().startsWith("POI");
    }

    /** Returns the job, which takes the number of the call, so that each change is to another value. */
    IntFunction<Object> prepare() {
        PriceSheet sheet = PriceSheet.ofFormulas(formulas);
        return switch (this) {
            case WHOLE, WHOLE_LARGE -> {
                Model model = Ours.CALCULATOR.model(sheet.formulas());
                yield call -> model.evaluate(sheet.inputs()).asMap();
            }
            case ONE_TEXT -> {
                Expression text = Ours.CALCULATOR.compile(sheet.text());
                yield call -> text.evaluate(sheet.inputs());
            }
            case COMPILE, COMPILE_LARGE ->
                call -> Ours.CALCULATOR
                        .model(sheet.formulas())
                        .evaluate(sheet.inputs())
                        .asMap();
            case PRICE_CHANGED, PRICE_CHANGED_LARGE -> {
                Model.Results results = evaluated(sheet);
                yield call -> results.with(PriceSheet.FIRST_PRICE, amount(call)).get(PriceSheet.FIRST_TOTAL);
            }
            case RATE_CHANGED -> {
                Model.Results results = evaluated(sheet);
                yield call -> results.with(PriceSheet.TAX_RATE, amount(call)).asMap();
            }
            case POI_WHOLE -> {
                PoiSheet poi = new PoiSheet(sheet);
                yield call -> poi.evaluateWhole();
            }
            case POI_PRICE_CHANGED -> changing(sheet, PriceSheet.FIRST_PRICE, List.of(PriceSheet.FIRST_TOTAL));
            case POI_RATE_CHANGED ->
                changing(
                        sheet,
                        PriceSheet.TAX_RATE,
                        sheet.formulas().keySet().stream()
                                .filter(name -> name.matches("L\\d+0"))
                                .toList());
        };
    }

    private static BigDecimal amount(int call) {
        return BigDecimal.valueOf(1 + (call & 63), 2);
    }

    private static Model.Results evaluated(PriceSheet sheet) {
        Model.Results results = Ours.CALCULATOR.model(sheet.formulas()).evaluate(sheet.inputs());
        results.asMap();
        return results;
    }

    private static IntFunction<Object> changing(PriceSheet sheet, String input, List<String> totals) {
        PoiSheet poi = new PoiSheet(sheet);
        poi.evaluateWhole();
        Cell changed = poi.cell(input);
        List<Cell> read = totals.stream().map(poi::cell).toList();
        return call -> {
            poi.change(changed, (1 + (call & 63)) / 100.0);
            double sum = 0;
            for (Cell total : read) {
                sum += poi.value(total);
            }
            return sum;
        };
    }
}
