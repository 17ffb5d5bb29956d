package org.abcalc.rules;

import java.util.Set;
import org.abcalc.PercentSign;
import org.abcalc.Settings;
import org.abcalc.Value;

/** Sums, products, percents and choices in SQL, with the meaning that a calculator's settings give them. */
final class Computations {
    private static final Operand NULL = Operand.of(Value.of(null));

    private final Settings settings;

    Computations(Settings settings) {
        this.settings = settings;
    }

    Operand unary(String operator, Operand operand) {
        if (operator.equals("+")) {
            return operand;
        }
        Operand number = number(operand);
        if (number.type() == Type.NULL) {
            return NULL;
        }
        return switch (operator) {
            case "-" -> Operand.decimal(Sql.of("(- %s)", decimal(number)), number.isPercent());
            case "%" -> Operand.decimal(Sql.of("(%s * 0.01)", number.typed()), Sql.ALWAYS);
            default -> throw new Untranslatable();
        };
    }

    Operand binary(String operator, Operand left, Operand right) {
        if (operator.equals("??")) {
            return firstPresent(left, right);
        }
        Operand a = number(left);
        Operand b = number(right);
        if (a.type() == Type.NULL || b.type() == Type.NULL) {
            Untranslatable.unless(Set.of("+", "-", "*", "/").contains(operator));
            return NULL;
        }
        return switch (operator) {
            case "+", "-" -> sum(operator, a, b);
            case "*" ->
                product(a, b, settings.productsStayPercents() ? a.isPercent() : Sql.and(a.isPercent(), b.isPercent()));
            case "/" -> product(a, reciprocal(b), a.isPercent());
            default -> throw new Untranslatable();
        };
    }

    /** A test counts as 1 or 0. Any other boolean makes the formula fail, so it does not matter what that counts as. */
    private Operand number(Operand operand) {
        Operand number = operand.type() == Type.BOOLEAN
                ? Operand.of(Sql.of("CASE %s WHEN TRUE THEN 1 WHEN FALSE THEN 0 END", operand.typed()), Type.NUMBER)
                : operand;
        Untranslatable.unless(number.type() == Type.NUMBER || number.type() == Type.NULL);
        return settings.nullsAsBlanks() ? number.withBlankAs(Type.NUMBER) : number;
    }

    private static Sql decimal(Operand number) {
        return number.isDecimal() ? number.typed() : Sql.of("1.0 * %s", number.sql());
    }

    private static Sql apply(String operator, Operand a, Operand b) {
        return Sql.of("(%s " + operator + " %s)", b.isDecimal() ? a.typed() : decimal(a), b.typed());
    }

    private Operand sum(String operator, Operand a, Operand b) {
        Sql isShare = settings.percentSign() == PercentSign.HUNDREDTH
                ? Sql.NEVER
                : Sql.and(b.isPercent(), a.isPercent().otherwise());
        Sql isPercent = Sql.and(a.isPercent(), b.isPercent());
        if (isShare.equals(Sql.NEVER)) {
            return Operand.decimal(apply(operator, a, b), isPercent);
        }
        Sql withShare = Sql.of("(%s * (1.0 " + operator + " %s))", a.typed(), b.typed());
        return Operand.decimal(
                isShare.equals(Sql.ALWAYS) ? withShare : when(isShare, withShare, apply(operator, a, b)), isPercent);
    }

    private static Operand product(Operand a, Operand b, Sql isPercent) {
        return Operand.decimal(apply("*", a, b), isPercent);
    }

    /** Each database rounds a quotient in its own way, so only a division that is a product with a decimal goes to it. */
    private static Operand reciprocal(Operand divisor) {
        Value constant = divisor.constant();
        if (constant == null || !constant.isExact()) {
            throw new Untranslatable();
        }
        return Operand.of(Value.of(Operand.quotient(constant.denominator(), constant.numerator())));
    }

    private static Operand firstPresent(Operand a, Operand b) {
        if (a.type() == Type.NULL || b.type() == Type.NULL) {
            return a.type() == Type.NULL ? b : a;
        }
        return either(Sql.of("COALESCE(%s, %s)", a.typed(), b.typed()), a.isPresent(), a, b);
    }

    Operand choice(Sql condition, Operand a, Operand b) {
        if (a.type() == Type.NULL && b.type() == Type.NULL) {
            return NULL;
        }
        if (condition.equals(Sql.ALWAYS) || condition.equals(Sql.NEVER)) {
            // A database may reduce the CASE to a NULL of no type.
            return condition.equals(Sql.ALWAYS) ? a : b;
        }
        return either(when(condition, a.typed(), b.typed()), condition, a, b);
    }

    private static Operand either(Sql sql, Sql isFirst, Operand a, Operand b) {
        Sql isPercent = a.isPercent().equals(b.isPercent())
                ? a.isPercent()
                : Sql.or(Sql.and(isFirst, a.isPercent()), Sql.and(isFirst.otherwise(), b.isPercent()));
        boolean isDecimal = a.isDecimal() && b.isDecimal();
        return new Operand(sql, Operand.typeOf(a, b), isPercent, isDecimal, null);
    }

    private static Sql when(Sql condition, Sql then, Sql otherwise) {
        return Sql.of("CASE WHEN %s THEN %s ELSE %s END", condition, then, otherwise);
    }
}
