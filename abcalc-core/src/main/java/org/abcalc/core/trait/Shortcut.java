package org.abcalc.core.trait;

import java.time.LocalDate;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.abcalc.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A fast form that the pack writes itself, for one or two plain Java arguments: a short {@link String}, a {@link
 * LocalDate} for the start of a local day, or an {@link Integer}.
 *
 * @param first the class of the first argument
 * @param second the class of the second, if there is one
 * @param code gives the result, or null to leave the call to the body
 * @param suits the calculators for which the code is right
 */
public record Shortcut(
        Class<?> first,
        @Nullable Class<?> second,
        BiFunction<Object, @Nullable Object, @Nullable Object> code,
        Predicate<Settings> suits)
        implements FastForm {

    /** Returns a shortcut for one argument. */
    public static <A> Shortcut of(Class<A> type, Function<A, @Nullable Object> code) {
        return new Shortcut(type, null, (a, b) -> code.apply(type.cast(a)), settings -> true);
    }

    /** Returns a shortcut for two arguments. */
    public static <A, B> Shortcut of(Class<A> first, Class<B> second, BiFunction<A, B, @Nullable Object> code) {
        return new Shortcut(first, second, (a, b) -> code.apply(first.cast(a), second.cast(b)), settings -> true);
    }

    /** Returns the same shortcut for only some calculators. */
    public Shortcut where(Predicate<Settings> condition) {
        return new Shortcut(first, second, code, condition);
    }
}
