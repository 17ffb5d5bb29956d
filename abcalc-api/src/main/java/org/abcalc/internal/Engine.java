package org.abcalc.internal;

import java.math.BigDecimal;
import org.abcalc.Calculator;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** What the API needs from the engine. Not for applications. */
public interface Engine {
    /** Builds a calculator. */
    Calculator build(Blueprint blueprint);

    /** Implements {@link org.abcalc.SavedText#decode}. */
    String decode(byte[] bytes, @Nullable String file);

    /** Implements {@link Value#of}, and converts the constants of a builder. */
    Value valueOf(@Nullable Object object, Settings limits, ListedTypes types);

    /** Implements {@link Value#percent}. */
    Value percent(Number amount, Settings limits);

    /** Implements {@link Value#approximate}. */
    Value approximate(BigDecimal number, Settings limits);
}
