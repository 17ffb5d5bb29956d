package org.abcalc.core.flat.compile;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.abcalc.PercentSign;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.node.Affix;
import org.abcalc.core.run.node.Chain;
import org.abcalc.core.run.node.Link;
import org.abcalc.core.run.node.ShortCircuit;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.PeriodValue;
import org.jspecify.annotations.Nullable;

/** Flattens the operators. A typed form exists only where the tree's price is known and no setting changes the meaning. */
final class Operators {

    private final Flattener flat;
    private final Assembly code;

    Operators(Flattener flat) {
        this.flat = flat;
        this.code = flat.code;
    }

    Operand chain(Chain chain) {
        Operand result = flat.value(chain.first());
        for (Link link : chain.links()) {
            Operand left = result;
            if (link instanceof Link.Plain plain) {
                Operand right = flat.value(plain.operand());
                result = apply(link, link, left, right, profile -> typed(plain.operator(), left, right, profile));
            } else if (link instanceof Link.Counting counting) {
                Operand right = flat.value(counting.operand());
                Operand a = counting.countsLeft() ? counted(left) : left;
                Operand b = counting.countsRight() ? counted(right) : right;
                result = apply(
                        link,
                        link,
                        left,
                        right,
                        profile -> a.isNumber() && b.isNumber() ? onNumbers(counting.operator(), a, b, profile) : null);
            } else {
                throw flat.miss();
            }
        }
        return result;
    }

    private Operand counted(Operand test) {
        return test.is(Kind.TRUTH) ? Operand.decimal(code.expect(test.register(), 1), 0) : test;
    }

    private Operand apply(
            Object site, Link link, Operand left, Operand right, Function<Profile, @Nullable Operand> form) {
        Profile profile = flat.profile(site);
        Operand typed = flat.typed(() -> form.apply(profile));
        if (typed != null) {
            return typed;
        }
        int a = flat.conversions.toValue(left);
        return flat.result(
                profile, code.toReference(Op.COMBINE, code.constant(link), a, flat.conversions.toValue(right)));
    }

    private @Nullable Operand typed(Operator operator, Operand left, Operand right, Profile profile) {
        boolean isEquality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
        if (isEquality && (left.kind() == Kind.NULL || right.kind() == Kind.NULL) && !flat.settings.nullsAsBlanks()) {
            int isPresent = flat.conversions.isPresent(left.kind() == Kind.NULL ? right : left);
            return truth(isPresent, operator == Operator.EQUAL);
        }
        Operand a = flat.conversions.present(left, profile);
        Operand b = flat.conversions.present(right, profile);
        if (WideNumbers.isNumber(a) && WideNumbers.isNumber(b)) {
            Operand inLongs =
                    a.isNumber() && b.isNumber() ? flat.typed(() -> onNumbers(operator, a, b, profile)) : null;
            return inLongs == null ? flat.wide.apply(operator, a, b, profile) : inLongs;
        } else if (Numbers.numeric(a).isNumber() && Numbers.numeric(b).isNumber()) {
            return withPercent(operator, a, b, profile);
        } else if ((operator == Operator.IN || operator == Operator.NOT_IN) && b.constant() instanceof ListValue list) {
            return among(a, list, operator == Operator.NOT_IN);
        } else if (a.is(Kind.TEXT) && b.is(Kind.TEXT)) {
            return isEquality
                    ? truth(code.toNumber(Op.SAME_TEXT, a.register(), b.register()), operator == Operator.NOT_EQUAL)
                    : join(operator, a, b);
        } else if (a.is(Kind.TRUTH) && b.is(Kind.TRUTH) && (isEquality || operator == Operator.XOR)) {
            return truth(code.toNumber(Op.XOR, a.register(), b.register()), operator == Operator.EQUAL);
        }
        return a.is(Kind.DAY) ? onDay(operator, a, b) : null;
    }

    private Operand truth(int register, boolean isNegated) {
        return Operand.of(Kind.TRUTH, isNegated ? code.not(register) : register);
    }

    static boolean orders(Operator operator) {
        return switch (operator) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
            default -> false;
        };
    }

    private @Nullable Operand onNumbers(Operator operator, Operand a, Operand b, Profile profile) {
        Numbers numbers = flat.numbers;
        return switch (operator) {
            case ADD, SUBTRACT -> numbers.add(a, b, operator == Operator.SUBTRACT, profile);
            case MULTIPLY -> numbers.multiply(a, b, profile);
            case DIVIDE -> numbers.divide(a, b, profile);
            case QUOTIENT, REMAINDER -> numbers.divideWhole(a, b, operator == Operator.REMAINDER);
            default -> orders(operator) ? truth(numbers.compare(operator, a, b), false) : null;
        };
    }

    private @Nullable Operand withPercent(Operator operator, Operand a, Operand b, Profile profile) {
        boolean givesNumber = a.isNumber() || (b.isNumber() && !flat.settings.productsStayPercents());
        if (orders(operator) || (operator == Operator.MULTIPLY && givesNumber)) {
            return onNumbers(operator, Numbers.numeric(a), Numbers.numeric(b), profile);
        }
        if (!a.isNumber() || (operator != Operator.ADD && operator != Operator.SUBTRACT)) {
            return null;
        }
        if (flat.settings.percentSign() == PercentSign.HUNDREDTH) {
            return onNumbers(operator, a, Numbers.numeric(b), profile);
        }
        Operand one = Operand.decimal(code.number(1), 0);
        return flat.numbers.multiply(
                a, flat.numbers.add(one, Numbers.numeric(b), operator == Operator.SUBTRACT, null), profile);
    }

    private @Nullable Operand among(Operand item, ListValue list, boolean isNegated) {
        if (list.size() == 0 || list.size() > 4 * Costs.FEW_ITEMS) {
            return null;
        }
        if (list.size() > Costs.FEW_ITEMS) {
            flat.estimate(8L * list.size());
        }
        int found = code.number(0);
        for (int i = 0; i < list.size(); i++) {
            Operand other = flat.conversions.constant(list.get(i));
            int isSame;
            if (item.is(Kind.TEXT) && other.is(Kind.TEXT)) {
                isSame = code.toNumber(Op.SAME_TEXT, item.register(), other.register());
            } else if (item.isNumber() && other.isNumber()) {
                isSame = flat.numbers.compare(Operator.EQUAL, item, other);
            } else {
                return null;
            }
            found = i == 0 ? isSame : code.toNumber(Op.OR, found, isSame);
        }
        return truth(found, isNegated);
    }

    private @Nullable Operand join(Operator operator, Operand a, Operand b) {
        boolean joins = operator == Operator.AMPERSAND
                || operator == Operator.JOIN
                || (operator == Operator.ADD && !flat.settings.numbersFromText());
        if (!joins || flat.isCautious()) {
            return null;
        }
        flat.charge(Costs.JOIN);
        return Operand.of(Kind.TEXT, code.toReference(Op.JOIN, a.register(), b.register()));
    }

    private @Nullable Operand onDay(Operator operator, Operand day, Operand other) {
        if (other.is(Kind.DAY) && orders(operator)) {
            int first = code.toNumber(Op.DAY_NUMBER, day.register());
            return truth(flat.numbers.compare(operator, first, code.toNumber(Op.DAY_NUMBER, other.register())), false);
        }
        if (!(other.constant() instanceof PeriodValue period && period.isWholeDays())
                || (operator != Operator.ADD && operator != Operator.SUBTRACT)) {
            return null;
        }
        PeriodValue signed = operator == Operator.ADD ? period : period.negate();
        flat.charge(Costs.DAYS);
        return Operand.of(
                Kind.DAY,
                code.toReference(
                        Op.MOVE_DAY,
                        day.register(),
                        code.number(signed.months()),
                        code.number(signed.duration().toDays())));
    }

    Operand affix(Affix affix) {
        Operand operand = flat.value(affix.operand());
        Profile profile = flat.profile(affix);
        Operand typed = flat.typed(() -> typed(affix.operator(), flat.conversions.present(operand, profile)));
        return typed != null
                ? typed
                : flat.result(
                        profile, code.toReference(Op.AFFIX, code.constant(affix), flat.conversions.toValue(operand)));
    }

    private @Nullable Operand typed(UnaryOperator operator, Operand operand) {
        return switch (operator) {
            case NEGATE -> Numbers.numeric(operand).isNumber() ? flat.numbers.negate(operand) : null;
            case NOT -> operand.is(Kind.TRUTH) ? truth(operand.register(), true) : null;
            case PERCENT ->
                operand.is(Kind.DECIMAL) && operand.scale() <= Numbers.PLACES_OF_AMOUNT
                        ? Operand.scaled(Kind.PERCENT, operand.register(), operand.scale())
                        : null;
            default -> null;
        };
    }

    Operand logic(ShortCircuit logic) {
        boolean isOr = logic.operator() == Operator.OR;
        Operand decided = flat.conversions.constant(Bool.of(isOr));
        Operand result = flat.value(logic.first());
        for (ShortCircuit.Operand next : logic.others()) {
            Operand left = result;
            int holds = flat.conversions.isTrue(left);
            // Null decides nothing.
            int goesOn = isOr || left.is(Kind.TRUTH)
                    ? holds
                    : code.toNumber(Op.OR, holds, code.not(flat.conversions.isPresent(left)));
            Supplier<Operand> rest = () -> {
                Operand right = flat.value(next.node());
                Link link = new Link.Plain(logic.operator(), next.node(), false, next.place());
                return apply(next, link, left, right, profile -> {
                    Operand b = flat.conversions.present(right, profile);
                    return flat.conversions.present(left, profile).is(Kind.TRUTH) && b.is(Kind.TRUTH) ? b : null;
                });
            };
            boolean isLight = Survey.areLight(List.of(next.node()));
            result = isOr
                    ? Junction.choose(flat, goesOn, isLight, () -> decided, rest)
                    : Junction.choose(flat, goesOn, isLight, rest, () -> decided);
        }
        return result;
    }

    Operand firstPresent(List<Node> operands, int index) {
        Operand first = flat.value(operands.get(index));
        if (index == operands.size() - 1
                || (!first.isNullable() && first.kind() != Kind.NULL && first.kind() != Kind.VALUE)) {
            return first;
        }
        if (first.kind() == Kind.NULL) {
            return firstPresent(operands, index + 1);
        }
        boolean areLight = Survey.areLight(operands.subList(index + 1, operands.size()));
        return Junction.choose(
                flat,
                flat.conversions.isPresent(first),
                areLight,
                () -> first.withPresence(Operand.ALWAYS),
                () -> firstPresent(operands, index + 1));
    }
}
