package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.core.trait.ItemFlow.MEETS_CRITERIA;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Domains;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Counting and adding the items that meet criteria. */
final class CriteriaFunctions {
    private static final int STEPS_PER_CELL = 4;

    private CriteriaFunctions() {}

    static List<FunctionDefinition> all() {
        Parameter more = Parameter.lambda("more", 1).orValue().rest().optional();
        return List.of(
                withCriterion(pure(
                                "SumIf",
                                ANY,
                                "The sum of the items that meet a criterion, or of the values beside them."))
                        .optional("values", ANY)
                        .example("SumIf((1; 5; 9); \">4\")", "14")
                        .body(traits().flow(MEETS_CRITERIA)
                                .code(call -> total(call, call.has(2) ? 2 : 0, select(call, 0, 2), Total.SUM))),
                withCriterion(pure("SumIfs", ANY, "The sum of the values beside which each list meets its criterion.")
                                .parameter("values", ANY))
                        .parameter(more)
                        .example("SumIfs((1; 2; 4); (\"a\"; \"b\"; \"a\"); \"a\"; (7; 8; 9); \">7\")", "4")
                        .body(traits().flow(MEETS_CRITERIA)
                                .code(call -> total(call, 0, select(call, 1, call.count()), Total.SUM))),
                withCriterion(pure("CountIf", INTEGER, "How many items meet a criterion."))
                        .example("CountIf((\"ab\"; \"Ac\"; \"b\"); \"a*\")", "2")
                        .example("CountIf((1; 5; 9); x => x > 4)", "2")
                        .body(traits().flow(MEETS_CRITERIA).code(CriteriaFunctions::countSelected)),
                withCriterion(pure("CountIfs", INTEGER, "At how many positions each list meets its criterion."))
                        .parameter(more)
                        .example("CountIfs((1; 5; 9); \">1\"; (1; 5; 9); \"<9\")", "1")
                        .body(traits().flow(MEETS_CRITERIA).code(CriteriaFunctions::countSelected)),
                withCriterion(pure(
                                "AverageIf",
                                ANY,
                                "The mean of the items that meet a criterion, or of the values beside them."))
                        .optional("values", ANY)
                        .example("AverageIf((1; 5; 9); \">4\")", "7")
                        .body(traits().flow(MEETS_CRITERIA)
                                .code(call -> total(call, call.has(2) ? 2 : 0, select(call, 0, 2), Total.MEAN))),
                ofSelected("AverageIfs", "The mean", "7", Total.MEAN, more),
                ofSelected("MinIfs", "The smallest, or else 0,", "5", Total.LEAST, more),
                ofSelected("MaxIfs", "The largest, or else 0,", "9", Total.GREATEST, more),
                pure("CountBlank", INTEGER, "How many items are null or the empty text.")
                        .parameter("list", ANY)
                        .example("CountBlank((0; \"\"; null))", "2")
                        .body(CriteriaFunctions::countBlank),
                pure("CountA", INTEGER, "How many of the values, and of the items of lists among them, are not null.")
                        .rest("values", ANY)
                        .example("CountA(1; \"\"; (null; \"a\"))", "3")
                        .body(CriteriaFunctions::countPresent));
    }

    private static FunctionDefinition.Builder withCriterion(FunctionDefinition.Builder function) {
        return function.parameter("list", ANY)
                .parameter(Parameter.lambda("criterion", 1).orValue());
    }

    private static FunctionDefinition ofSelected(String name, String what, String result, Total total, Parameter more) {
        return withCriterion(pure(name, ANY, what + " of the values beside which each list meets its criterion.")
                        .parameter("values", ANY))
                .parameter(more)
                .example(name + "((1; 5; 9); (\"a\"; \"b\"; \"b\"); \"b\")", result)
                .body(traits().flow(MEETS_CRITERIA).code(call -> total(call, 0, select(call, 1, call.count()), total)));
    }

    /** What is made of the selected values. */
    private enum Total {
        SUM,
        MEAN,
        LEAST,
        GREATEST
    }

    /** The positions that meet all criteria, among so many. */
    private record Selection(BitSet positions, int size) {}

    /** Applies the pairs of a list and a criterion among some arguments. Returns null if one of them is unknown. */
    private static @Nullable Selection select(Call call, int first, int end) {
        if ((end - first) % 2 != 0) {
            throw Complaints.invalid(call, end - 1, Message.of("criterion.unpaired"));
        }
        BitSet positions = new BitSet();
        int size = 0;
        for (int index = first; index < end; index += 2) {
            if (call.isLambda(index)) {
                throw Complaints.invalid(call, index, Message.of("criterion.no-list"));
            }
            List<Value> cells = Cells.range(call, index);
            Predicate<Value> criterion = criterion(call, index + 1, cells);
            if (criterion == null || Cells.isUnknown(call, call.value(index))) {
                return null;
            }
            if (index == first) {
                size = cells.size();
                call.reserve(size / Byte.SIZE);
                positions.set(0, size);
            }
            Domains.requireLength(call, index, cells.size(), size);
            for (int at = positions.nextSetBit(0); at >= 0; at = positions.nextSetBit(at + 1)) {
                call.charge(STEPS_PER_CELL);
                if (!criterion.test(cells.get(at))) {
                    positions.clear(at);
                }
            }
        }
        return new Selection(positions, size);
    }

    private static @Nullable Predicate<Value> criterion(Call call, int index, List<Value> cells) {
        if (call.isLambda(index)) {
            return cell -> call.isTrue(call.invoke(index, cell));
        }
        return Cells.isUnknown(call, call.value(index)) ? null : new Criterion(call, index, cells);
    }

    private static @Nullable Integer countSelected(Call call) {
        Selection selection = select(call, 0, call.count());
        return selection == null ? null : selection.positions().cardinality();
    }

    private static @Nullable Value total(Call call, int index, @Nullable Selection selection, Total total) {
        if (selection == null || Cells.isUnknown(call, call.value(index))) {
            return null;
        }
        List<Value> cells = Cells.range(call, index);
        if (cells.size() != selection.size()) {
            throw Complaints.invalid(
                    call,
                    index,
                    Message.of("criterion.length-unlike-list")
                            .with("count", selection.size())
                            .with("actual", cells.size()));
        }
        BitSet positions = selection.positions();
        boolean adds = total == Total.SUM || total == Total.MEAN;
        Value result = null;
        int count = 0;
        for (int at = positions.nextSetBit(0); at >= 0; at = positions.nextSetBit(at + 1)) {
            call.charge(STEPS_PER_CELL);
            Value cell = cells.get(at);
            if (Cells.isUnknown(call, cell)) {
                return null;
            }
            Value amount = !adds && cell.kind() == Value.Kind.DATE ? cell : amount(call, index, cell);
            if (amount != null) {
                result = result == null
                        ? amount
                        : adds ? add(call, index, result, amount) : extreme(call, index, result, amount, total);
                count++;
            }
        }
        if (result == null && total == Total.MEAN) {
            throw Failure.value(Message.of("criterion.nothing-to-average")
                    .with("function", index == 0 && call.count() > 2 ? "AverageIfs" : "AverageIf"));
        }
        return result == null ? Num.of(0) : total == Total.MEAN ? call.divide(result, count) : result;
    }

    private static Value extreme(Call call, int index, Value best, Value next, Total total) {
        if (CellOrder.family(best) != CellOrder.family(next)) {
            throw Complaints.wrongType(call, index, Message.of("argument.mixed-kinds"), next);
        }
        int order = call.compare(next, best);
        return (total == Total.LEAST ? order < 0 : order > 0) ? next : best;
    }

    /** Returns what a cell adds, or null for the blanks, words and booleans that a spreadsheet passes over. */
    private static @Nullable Value amount(Call call, int index, Value cell) {
        return switch (cell.kind()) {
            case NUMBER, PERCENT, PERIOD -> cell;
            case NULL, BOOLEAN -> null;
            case STRING, CHAR -> {
                Num number = EnteredText.number(call, Values.text(call, cell));
                if (number != null && !call.settings().numbersFromText()) {
                    // To pass over it would give a sum that looks right and is not.
                    throw Complaints.wrongType(call, index, Message.of("argument.text-among-numbers"), cell);
                }
                yield number;
            }
            case DATE, LIST, RECORD ->
                throw Complaints.wrongType(call, index, Message.of("argument.not-numbers-or-periods"), cell);
        };
    }

    private static Value add(Call call, int index, Value sum, Value amount) {
        if (sum.kind() == amount.kind()) {
            return call.add(sum, amount);
        }
        if (!Values.isNumeric(sum) || !Values.isNumeric(amount)) {
            throw Complaints.wrongType(call, index, Message.of("argument.mixed-kinds"), amount);
        }
        return call.add(Values.fraction(call, sum), Values.fraction(call, amount));
    }

    private static long countPresent(Call call) {
        long count = 0;
        for (int index = 0; index < call.count(); index++) {
            for (Value cell : Cells.range(call, index)) {
                call.charge(STEPS_PER_CELL);
                count += cell.isNull() ? 0 : 1;
            }
        }
        return count;
    }

    private static long countBlank(Call call) {
        long count = 0;
        for (Value cell : Cells.range(call, 0)) {
            call.charge(STEPS_PER_CELL);
            count += cell.isNull() || (Values.isText(cell) && cell.size() == 0) ? 1 : 0;
        }
        return count;
    }
}
