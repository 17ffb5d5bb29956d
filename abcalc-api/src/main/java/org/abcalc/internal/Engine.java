package org.abcalc.internal;

import java.math.BigDecimal;
import org.abcalc.Calculator;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** What the API needs from the engine. Not for applications. */
public interface Engine {
    /** Builds a calculator. */
    Calculator build(Blueprint blueprint);

    /** Implements {@link Value#of}. */
    Value valueOf(@Nullable Object object);

    /** Implements {@link Value#percent}. */
    Value percent(Value amount);

    /** Implements {@link Value#approximate}. */
    Value approximate(BigDecimal number);
}
