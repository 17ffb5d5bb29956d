package org.abcalc.core.flat.compile;

import java.math.RoundingMode;
import org.abcalc.core.flat.code.NumberOps;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.flat.code.Profile.Seen;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Fractions;
import org.abcalc.core.number.Longs;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.operator.Operator;
import org.jspecify.annotations.Nullable;

/** Arithmetic on decimals at fixed scales, and on quotients of them. A form that is expected to overflow is rejected. */
final class Numbers {
    /** A percent's fraction has two more places than its amount. */
    static final int PLACES_OF_AMOUNT = Digits.IN_LONG - 2;

    /** The most that the tree charges for a quotient of short decimals, and for any operation on short fractions. */
    private static final int STEPS_OF_QUOTIENT = 200, STEPS_ON_FRACTIONS = 5000;

    private final Flattener flat;
    private final Assembly code;

    Numbers(Flattener flat) {
        this.flat = flat;
        this.code = flat.code;
    }

    /** Returns the number that a percent stands for, and any other operand as it is. */
    static Operand numeric(Operand operand) {
        return operand.is(Kind.PERCENT) ? Operand.decimal(operand.register(), operand.scale() + 2) : operand;
    }

    int digitsAt(int scale, Operand decimal) {
        return code.times(decimal.register(), tenTo(scale - decimal.scale()));
    }

    private int tenTo(int power) {
        return code.number(Digits.tenTo(power));
    }

    Operand asFraction(Operand number) {
        return number.kind() == Kind.FRACTION ? number : Operand.fraction(number.register(), tenTo(number.scale()));
    }

    /** In a loop, the bound would soon add up to the limit. */
    private void payForFractions() {
        if (flat.loops.isInside()) {
            throw new Detour.Rejected();
        }
        flat.estimate(STEPS_ON_FRACTIONS);
    }

    private static boolean areDecimals(Operand a, Operand b) {
        return a.kind() == Kind.DECIMAL && b.kind() == Kind.DECIMAL;
    }

    /** Takes the magnitude of a result from its profile, if it has one. Sums of bounds would be far too large. */
    private Operand decimal(int digits, int scale, @Nullable Profile profile, double bound) {
        if (scale > Digits.IN_LONG || (profile != null && profile.seen != Seen.DECIMAL)) {
            throw new Detour.Rejected();
        }
        return Operand.decimal(
                code.expect(digits, profile == null ? bound : profile.largest * (double) Digits.tenTo(scale)), scale);
    }

    Operand add(Operand a, Operand b, boolean subtracts, @Nullable Profile profile) {
        if (!areDecimals(a, b)) {
            payForFractions();
            Operand x = asFraction(a);
            Operand y = asFraction(b);
            boolean areAligned = x.second() == y.second();
            int left = areAligned ? x.register() : code.times(x.register(), y.second());
            int right = areAligned ? y.register() : code.times(y.register(), x.second());
            int top = code.expect(
                    code.toNumber(subtracts ? Op.SUBTRACT : Op.ADD, left, right), code.bound(left) + code.bound(right));
            return Operand.fraction(top, areAligned ? x.second() : code.times(x.second(), y.second()));
        }
        int scale = Math.max(a.scale(), b.scale());
        Operand coarse = a.scale() < b.scale() ? a : b;
        Operand fine = a.scale() < b.scale() ? b : a;
        long factor = Digits.tenTo(scale - coarse.scale());
        double bound = code.bound(coarse.register()) * (double) factor;
        boolean isOneInstruction = factor > 1
                && bound < Assembly.LARGEST
                && !code.isConstant(coarse.register())
                && (!subtracts || b.scale() < a.scale());
        int sum = isOneInstruction
                ? code.toNumber(
                        Op.MULTIPLY_ADD, coarse.register(), code.number(subtracts ? -factor : factor), fine.register())
                : sum(digitsAt(scale, a), digitsAt(scale, b), subtracts);
        return decimal(sum, scale, profile, bound + code.bound(fine.register()));
    }

    private int sum(int a, int b, boolean subtracts) {
        if (code.isConstant(a) && code.isConstant(b) && code.bound(a) + code.bound(b) < Assembly.LARGEST / 2) {
            return code.number(subtracts ? code.valueOf(a) - code.valueOf(b) : code.valueOf(a) + code.valueOf(b));
        }
        return code.toNumber(subtracts ? Op.SUBTRACT : Op.ADD, a, b);
    }

    Operand multiply(Operand a, Operand b, Profile profile) {
        if (areDecimals(a, b)) {
            return decimal(code.toNumber(Op.MULTIPLY, a.register(), b.register()), a.scale() + b.scale(), profile, 0);
        }
        payForFractions();
        Operand x = asFraction(a);
        Operand y = asFraction(b);
        return Operand.fraction(code.times(x.register(), y.register()), code.times(x.second(), y.second()));
    }

    Operand divide(Operand a, Operand b, Profile profile) {
        if (!areDecimals(a, b)) {
            payForFractions();
            Operand x = asFraction(a);
            Operand y = asFraction(b);
            return quotient(code.times(x.register(), y.second()), code.times(x.second(), y.register()));
        }
        if (b.constant() instanceof SmallDecimal divisor
                && divisor.signum() != 0
                && Fractions.of(Digits.tenTo(divisor.scale()), divisor.unscaled(), Digits.IN_LONG)
                        instanceof SmallDecimal reciprocal) {
            return multiply(a, flat.conversions.constant(reciprocal), profile);
        }
        int scale = Math.max(a.scale(), b.scale());
        Operand quotient = quotient(digitsAt(scale, a), digitsAt(scale, b));
        if (flat.lessons.countsExactly) {
            code.effect(Op.REQUIRE_FEW_PLACES, quotient.second());
        } else {
            flat.estimate(STEPS_OF_QUOTIENT);
        }
        return quotient;
    }

    private Operand quotient(int top, int bottom) {
        if (code.isConstant(bottom) && code.valueOf(bottom) > 0) {
            return Operand.fraction(top, bottom);
        }
        return Operand.fraction(
                code.expect(code.toNumber(Op.SIGNED_BY, top, bottom), code.bound(top)), magnitude(bottom));
    }

    /** Returns {@code a div b} or {@code a mod b}, or null unless both are decimals. */
    @Nullable
    Operand divideWhole(Operand a, Operand b, boolean remainder) {
        if (!areDecimals(a, b)) {
            return null;
        }
        int scale = Math.max(a.scale(), b.scale());
        int dividend = digitsAt(scale, a);
        int result = code.toNumber(remainder ? Op.REMAINDER : Op.QUOTIENT, dividend, digitsAt(scale, b));
        return Operand.decimal(code.expect(result, code.bound(dividend)), remainder ? scale : 0);
    }

    int compare(Operator operator, Operand a, Operand b) {
        if (areDecimals(a, b)) {
            int scale = Math.max(a.scale(), b.scale());
            return compare(operator, digitsAt(scale, a), digitsAt(scale, b));
        }
        Operand x = asFraction(a);
        Operand y = asFraction(b);
        return compare(operator, code.times(x.register(), y.second()), code.times(y.register(), x.second()));
    }

    int compare(Operator operator, int a, int b) {
        return switch (operator) {
            case LESS -> code.toNumber(Op.LESS, a, b);
            case LESS_OR_EQUAL -> code.toNumber(Op.AT_MOST, a, b);
            case GREATER -> code.toNumber(Op.LESS, b, a);
            case GREATER_OR_EQUAL -> code.toNumber(Op.AT_MOST, b, a);
            case EQUAL -> code.toNumber(Op.EQUAL, a, b);
            default -> code.not(code.toNumber(Op.EQUAL, a, b));
        };
    }

    /** Returns a number or a percent with other digits. */
    private static Operand withDigits(Operand like, int digits) {
        return new Operand(like.kind(), like.scale(), digits, like.second(), Operand.ALWAYS, null, null);
    }

    Operand negate(Operand number) {
        return withDigits(number, code.times(number.register(), code.number(-1)));
    }

    Operand magnitude(Operand number) {
        return withDigits(number, magnitude(number.register()));
    }

    private int magnitude(int digits) {
        return code.expect(code.toNumber(Op.MAGNITUDE, digits), code.bound(digits));
    }

    Operand round(Operand number, int places, RoundingMode mode) {
        boolean isDecimal = number.kind() == Kind.DECIMAL;
        if (isDecimal && number.scale() <= places) {
            return number;
        }
        int divisor = isDecimal ? tenTo(number.scale() - places) : number.second();
        long factor = isDecimal ? 1 : Digits.tenTo(places);
        if (code.isConstant(divisor)) {
            long common = Longs.gcd(factor, code.valueOf(divisor));
            factor /= common;
            divisor = code.number(code.valueOf(divisor) / common);
        }
        int dividend = code.times(number.register(), code.number(factor));
        double bound = code.bound(dividend) / (code.isConstant(divisor) ? code.bound(divisor) : 1) + 1;
        return Operand.decimal(
                code.expect(code.toNumber(Op.ROUND, dividend, divisor, NumberOps.codeOf(mode)), bound), places);
    }
}
