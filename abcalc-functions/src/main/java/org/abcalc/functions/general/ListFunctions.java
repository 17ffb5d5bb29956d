package org.abcalc.functions.general;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.core.trait.ItemFlow.APPENDS;
import static org.abcalc.core.trait.ItemFlow.COMPARES;
import static org.abcalc.core.trait.ItemFlow.CONCATENATES;
import static org.abcalc.core.trait.ItemFlow.COUNTS;
import static org.abcalc.core.trait.ItemFlow.FLATTENS;
import static org.abcalc.core.trait.ItemFlow.REORDERS;
import static org.abcalc.core.trait.ItemFlow.SORTS;
import static org.abcalc.core.trait.Search.SECOND_IN_FIRST;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.pure;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Text;
import org.abcalc.core.value.TextSearch;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Building and searching lists, and strings where the same makes sense. */
final class ListFunctions {
    private static final Message NOT_A_SEQUENCE = Message.of("argument.not-list-or-string");
    private static final int BYTES_PER_NUMBER = 24;
    private static final int STEPS_PER_ITEM = 5;
    private static final int LEAST_DIGITS = 10;

    private ListFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("MakeList", LIST, "A list of so many copies of a value.")
                        .parameter("count", INTEGER)
                        .optional("fill", ANY, null)
                        .example("MakeList(3; 0)", "(0; 0; 0)")
                        .body(call ->
                                Collections.nCopies(Allocations.list(call, Values.count(call, 0)), call.value(1))),
                pure("Range", LIST, "The numbers from first to last, both included; none if the step leads away.")
                        .parameter("first", NUMBER)
                        .parameter("last", NUMBER)
                        .optional("step", NUMBER, 1)
                        .example("Range(1; 2; 0.5)", "(1; 1.5; 2)")
                        .body(ListFunctions::range),
                pure(
                                "Length/Len",
                                INTEGER,
                                "The number of items in a list, code points in a string or fields in a record.")
                        .parameter("x", ANY)
                        .example("Length(\"abc\")", "3")
                        .body(traits().fast(Shortcut.of(String.class, text -> text.codePointCount(0, text.length())))
                                .flow(COUNTS)
                                .code(ListFunctions::length)),
                pure("Append", LIST, "The list with one more item at its end.")
                        .parameter("list", LIST)
                        .parameter("x", ANY)
                        .example("Append((1; 2); 3)", "(1; 2; 3)")
                        .body(traits().flow(APPENDS).code(call -> call.append(call.value(0), call.value(1)))),
                pure("Concat", ANY, "One list, if the first value is a list; otherwise the values joined as text.")
                        .rest("values", ANY)
                        .example("Concat((1; 2); (3; 4))", "(1; 2; 3; 4)")
                        .example("Concat(\"No. \"; 5)", "\"No. 5\"")
                        .body(traits().flow(CONCATENATES).code(ListFunctions::concat)),
                pure("Reverse", ANY, "A list or a string, back to front.")
                        .parameter("x", ANY)
                        .example("Reverse((1; 2; 3))", "(3; 2; 1)")
                        .body(traits().flow(REORDERS).code(ListFunctions::reverse)),
                pure(
                                "Sort",
                                LIST,
                                "The items in rising order of themselves or their keys; equal ones keep their order."
                                        + " Lists are compared item by item.")
                        .parameter("list", LIST)
                        .parameter(Parameter.lambda("key", 1).optional())
                        .example("Sort((1; 3; 2); x => -x)", "(3; 2; 1)")
                        .body(traits().flow(SORTS).code(Sorter::sort)),
                pure("Distinct", LIST, "The list without the items that equal an earlier one.")
                        .parameter("list", LIST)
                        .example("Distinct((2; 1; 2.0))", "(2; 1)")
                        .body(traits().flow(COMPARES).code(DistinctItems::of)),
                pure("Flatten", LIST, "The items of a list and of the lists in it, at any depth, as one list.")
                        .parameter("list", LIST)
                        .example("Flatten((1; (2; (3; 4))))", "(1; 2; 3; 4)")
                        .body(traits().flow(FLATTENS).code(call -> flatten(call, call.value(0), new ArrayList<>()))),
                searching(pure(
                                "IndexOf",
                                INTEGER,
                                "Where an item first is in a list, or text in a string; -1 if absent."))
                        .example("IndexOf(\"banana\"; \"na\")", "2")
                        .body(traits().seeks(SECOND_IN_FIRST).code(ListFunctions::indexOf)),
                searching(pure("Contains", BOOLEAN, "Whether an item is in a list, or text in a string."))
                        .example("Contains((1; 2); 2)", "true")
                        .body(traits().fast(Shortcut.of(
                                        String.class,
                                        String.class,
                                        (text, part) -> TextSearch.maySplitPair(part) ? null : text.contains(part)))
                                .seeks(SECOND_IN_FIRST)
                                .code(ListFunctions::contains)));
    }

    private static FunctionDefinition.Builder searching(FunctionDefinition.Builder function) {
        return function.parameter("in", ANY).parameter("x", ANY);
    }

    private static List<Num> range(Call call) {
        Arithmetic m = Arithmetic.of(call);
        Num first = number(call, 0);
        Num last = number(call, 1);
        Num step = number(call, 2);
        if (step.signum() == 0) {
            throw Complaints.invalid(call, 2, Message.of("argument.zero"));
        }
        if (m.compare(last, first) * step.signum() < 0) {
            return List.of();
        }
        Num steps = stepsIn(m.subtract(last, first), step, m);
        long count = m.compare(steps, Num.of(Integer.MAX_VALUE)) > 0 ? Integer.MAX_VALUE : steps.asLong() + 1;
        long bits = Math.max(Math.max(first.plainBits(), last.plainBits()), step.plainBits());
        boolean small = bits <= Long.SIZE && first.isExact() && step.isExact();
        long bytesEach = small ? BYTES_PER_NUMBER : 5 * BYTES_PER_NUMBER + bits / 4;
        List<Num> numbers = new ArrayList<>(Allocations.list(call, count, bytesEach));
        numbers.add(first);
        for (int i = 1; i < count; i++) {
            call.charge(STEPS_PER_ITEM);
            numbers.add(m.add(first, m.multiply(step, Num.of(i))));
        }
        return numbers;
    }

    private static Num stepsIn(Num span, Num step, Arithmetic m) {
        // Between rounded numbers, an end that is missed only in the last digits is still meant to be included.
        Num steps = span.isExact() && step.isExact()
                ? m.quotient(span, step)
                : m.withPrecision(Math.max(m.precision() - 2, LEAST_DIGITS)).divide(span, step);
        return m.round(steps, 0, RoundingMode.DOWN);
    }

    private static @Nullable Integer length(Call call) {
        Value x = Values.forText(call, call.value(0));
        return switch (x.kind()) {
            case NULL -> null;
            case LIST, STRING, CHAR, RECORD -> x instanceof Text text ? text.count(call) : x.size();
            default -> throw Complaints.wrongType(call, 0, Message.of("argument.not-list-string-or-record"), x);
        };
    }

    // Built on append and +, which do not copy, so that growing a value in a loop takes linear time.
    private static Value concat(Call call) {
        boolean lists = call.value(0).kind() == Value.Kind.LIST;
        Value result = lists ? call.value(0) : Value.of("");
        for (int i = lists ? 1 : 0; call.has(i); i++) {
            Value next = call.value(i);
            if (next.isNull() && !call.settings().nullsAsBlanks()) {
                return next;
            }
            if (lists) {
                List<Value> items = next.kind() == Value.Kind.LIST ? next.asList() : List.of(next);
                Allocations.list(call, items.size());
                for (Value item : items) {
                    call.charge(STEPS_PER_ITEM);
                    result = call.append(result, item);
                }
            } else if (next.kind() == Value.Kind.LIST || Kinds.byName(next).kind() == Value.Kind.RECORD) {
                throw Complaints.wrongType(call, i, Message.of("argument.not-single-values"), next);
            } else {
                call.charge(STEPS_PER_ITEM);
                result = joined(call, result, Values.forText(call, next));
            }
        }
        return result;
    }

    private static Value joined(Call call, Value text, Value next) {
        if (!call.settings().numbersFromText()) {
            return call.add(text, next);
        }
        // Here + would add what looks like numbers.
        String start = Values.text(call, text);
        String end = call.toText(next);
        Allocations.text(call, (long) start.length() + end.length());
        return Value.of(start + end);
    }

    private static Object reverse(Call call) {
        Value x = Values.forText(call, call.value(0));
        if (x.isNull()) {
            return x;
        }
        if (Values.isText(x)) {
            String text = Values.text(call, x);
            Allocations.text(call, text.length());
            return new StringBuilder(text).reverse().toString();
        }
        if (x.kind() != Value.Kind.LIST) {
            throw Complaints.wrongType(call, 0, NOT_A_SEQUENCE, x);
        }
        List<Value> items = items(call, x);
        Collections.reverse(items);
        return items;
    }

    /** Copies a list's items, which for a host's list converts each one. */
    static List<Value> items(Call call, Value list) {
        List<Value> items = new ArrayList<>(Allocations.list(call, list.size()));
        for (Value item : list.asList()) {
            call.charge(STEPS_PER_ITEM);
            items.add(Allocations.kept(call, list, item));
        }
        return items;
    }

    private static List<Value> flatten(Call call, Value list, List<Value> flat) {
        Allocations.list(call, list.size());
        for (Value item : list.asList()) {
            call.charge(STEPS_PER_ITEM);
            if (item.kind() == Value.Kind.LIST) {
                flatten(call, item, flat);
            } else {
                flat.add(Allocations.kept(call, list, item));
            }
        }
        return flat;
    }

    private static @Nullable Boolean contains(Call call) {
        Integer index = indexOf(call);
        return index == null ? null : index >= 0;
    }

    private static @Nullable Integer indexOf(Call call) {
        Value in = call.value(0);
        Value x = call.value(1);
        Value part = Values.forText(call, x);
        return switch (in.kind()) {
            case NULL -> Values.isBlank(call, in) ? indexInBlank(part) : null;
            case LIST -> indexInList(call, in.asList(), x);
            case STRING, CHAR -> part.isNull() ? null : indexInText(call, in, part);
            default -> throw Complaints.wrongType(call, 0, NOT_A_SEQUENCE, in);
        };
    }

    private static Integer indexInBlank(Value part) {
        return Values.isText(part) && part.size() == 0 ? 0 : -1;
    }

    private static int indexInList(Call call, List<Value> items, Value x) {
        int index = 0;
        for (Value item : items) {
            call.charge(STEPS_PER_ITEM);
            if (call.areEqual(item, x)) {
                return index;
            }
            index++;
        }
        return -1;
    }

    private static int indexInText(Call call, Value in, Value x) {
        if (!Values.isText(x)) {
            throw Complaints.wrongType(call, 1, Message.of("argument.not-text-to-find"), x);
        }
        String text = Values.text(call, in);
        int at = TextSearch.indexOf(text, Values.text(call, x), call);
        return at < 0 ? -1 : text.codePointCount(0, at);
    }
}
