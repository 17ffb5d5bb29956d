package org.abcalc;

import java.io.Serializable;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns one of the host's types into something that formulas can use, for {@link Calculator.Builder#convert(Class,
 * Converter)}. Many threads may run it at once. It is serializable, so that a lambda or a method reference travels with
 * an {@link Expression}.
 *
 * @param <T> the host's type
 */
@FunctionalInterface
public interface Converter<T> extends Function<T, @Nullable Object>, Serializable {
    /**
     * Converts an object, which is never null.
     *
     * @return anything that a host can pass, beans and other converted types included
     * @throws Exception a {@link CalculatorException} keeps its kind; any other becomes the cause of a HOST error
     */
    @Nullable
    Object convert(T object) throws Exception;

    /** Calls {@link #convert}, and wraps a checked exception in an {@link UndeclaredThrowableException}. */
    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // Only a checked exception changes, which a Function has not.
    default @Nullable Object apply(T object) {
        try {
            return convert(object);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new UndeclaredThrowableException(e);
        }
    }
}
