package org.abcalc.internal;

import java.math.BigDecimal;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.Term;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** What the API needs from the engine. Not for applications. */
public interface Engine {
    /** Builds a calculator. */
    Calculator build(Blueprint blueprint);

    /** Implements {@link org.abcalc.SavedText#decode} and, with settings, {@code decodeFor}. */
    String decode(byte[] bytes, @Nullable String file, @Nullable Settings settings);

    /** Implements {@link Value#of}, and converts the constants of a builder. */
    Value valueOf(@Nullable Object object, Settings limits, ListedTypes types);

    /** Implements {@link Value#toPlainData}. */
    @Nullable
    Object plainData(Value value);

    /** Implements {@link Value#percent}. */
    Value percent(Number amount, Settings limits);

    /** Implements {@link Value#approximate}. */
    Value approximate(BigDecimal number, Settings limits);
    /** Implements {@link Term#of}. */
    Term term(Value value);

    /** Implements the other factories of {@link Term}. */
    Term term(TermForm form);

    /** Implements {@link Term#value} for a term that is no VALUE. */
    Value valueOfParts(Term term);

    /** Implements {@link Term#toString}. */
    String describe(Term term);

    /** Returns the error for a term of more levels or parts than these. */
    CalculatorException termTooLarge(int levels, int parts);

    /** Returns the error of an accessor that was called on a value of another kind. */
    CalculatorException wrongKind(Value.Kind wanted, Value.Kind found);
    /** Returns the error for asking a value of this kind for its size. */
    CalculatorException hasNoSize(Value.Kind found);
    /** Returns the error for a number that an {@code int}, a {@code long} or a {@code double} cannot hold. */
    CalculatorException doesNotFit(Class<?> type);
    /** Returns the error for a number that has more decimal places. */
    CalculatorException doesNotFitPlaces(int places);
    /** Returns the error for a result of more digits than a limit. */
    CalculatorException tooManyDigits(long limit);
}
