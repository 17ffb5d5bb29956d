package org.abcalc.core.value;

import java.time.LocalDate;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition.Body;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.internal.OneLiner;
import org.jspecify.annotations.Nullable;

/**
 * The body of a function, with a fast form beside it for one or two everyday arguments: a short {@link String}, a {@link
 * LocalDate} for the start of a local day, or an {@link Integer}. The form needs no call object. It gives what the body
 * would, or null to leave the call to the body.
 *
 * @param first the class of the first argument
 * @param second the class of the second, if there is one
 * @param code the form
 * @param suits the calculators for which the form is right
 * @param body the function's definition
 */
public record FastForm(
        Class<?> first,
        @Nullable Class<?> second,

        BiFunction<Object, @Nullable Object, @Nullable Object> code,
        Predicate<Settings> suits,
        Body body)
        implements Body {

    /** Returns a body with a form for one argument. */
    public static <A> FastForm of(Class<A> type, Function<A, @Nullable Object> form, Body body) {
        return new FastForm(type, null, (a, b) -> form.apply(type.cast(a)), settings -> true, body);
    }

    /** Returns a body with a form for two arguments. */
    public static <A, B> FastForm of(
            Class<A> first, Class<B> second, BiFunction<A, B, @Nullable Object> form, Body body) {
        return new FastForm(first, second, (a, b) -> form.apply(first.cast(a), second.cast(b)), settings -> true, body);
    }

    /** Returns the form of a body, if it has one. That of a host's bare lambda takes any small {@link Value}. */
    public static @Nullable FastForm in(Body body) {
        if (body instanceof OneLiner.OfOne one) {
            return ofHost(null, (a, b) -> Objects.requireNonNullElse(one.code().apply((Value) a), Null.VALUE), body);
        }
        if (body instanceof OneLiner.OfTwo two) {
            return ofHost(
                    Value.class,
                    (a, b) -> Objects.requireNonNullElse(two.code().apply((Value) a, (Value) b), Null.VALUE),
                    body);
        }
        return body instanceof FastForm form ? form : null;
    }

    private static FastForm ofHost(
            @Nullable Class<?> second, BiFunction<Object, @Nullable Object, @Nullable Object> code, Body body) {
        return new FastForm(Value.class, second, code, settings -> true, body);
    }

    /** Returns the same body with a form that only some calculators use. */
    public FastForm where(Predicate<Settings> condition) {
        return new FastForm(first, second, code, condition, body);
    }

    @Override
    public @Nullable Object apply(Call call) throws Exception {
        return body.apply(call);
    }
}
