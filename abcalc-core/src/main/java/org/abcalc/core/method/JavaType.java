package org.abcalc.core.method;

import java.util.function.Predicate;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.value.Composite;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * The type of a Java parameter, or of a part of one, with the way from a value to an object of that type.
 *
 * @param declared what the function's signature says that it takes
 * @param noun what to call a parameter that has no name
 * @param rank among overloads that take a value, the lowest wins
 * @param takesNull whether null reaches the method
 * @param fits whether an overload with this type is meant by a value that is not null
 * @param reader what makes the object
 */
record JavaType(ValueType declared, String noun, int rank, boolean takesNull, Predicate<Value> fits, Reader reader) {
    private static final int BYTES_PER_PART = 48;

    /** Makes a Java object of a value. */
    interface Reader {
        /** Converts a call's argument or a part of it, or fails with a message that names the parameter. */
        @Nullable
        Object read(Value value, int index, Call call);
    }

    /** Returns a type whose reader is given only values that are of the right kind. */
    static JavaType of(ValueType declared, String noun, int rank, Predicate<Value> isOfKind, Reader reader) {
        return new JavaType(declared, noun, rank, false, isOfKind, (value, index, call) -> {
            if (!isOfKind.test(value)) {
                throw Complaints.wrongType(
                        call,
                        index,
                        Message.of("argument.wrong-kind").with("expected", Misuse.inWords(declared)),
                        value);
            }
            return reader.read(value, index, call);
        });
    }

    /** Returns the type as one that takes null too. */
    JavaType orNull() {
        return new JavaType(
                declared,
                noun,
                rank,
                true,
                fits,
                (value, index, call) -> value.isNull() && !takesNull ? null : reader.read(value, index, call));
    }

    /** Returns the type as one that an overload has to pass another test for. */
    JavaType onlyIf(Predicate<Value> test) {
        return new JavaType(declared, noun, rank, takesNull, fits.and(test), reader);
    }

    /** Converts an item or a field of an argument, and pays for the copy. */
    @Nullable
    Object readPart(Value part, int index, Call call) {
        call.reserve(BYTES_PER_PART + (part instanceof Composite ? 0 : Sizes.of(part)));
        if (part instanceof Composite) {
            call.charge(BYTES_PER_PART);
        } else {
            call.chargeFor(part);
        }
        return reader.read(part, index, call);
    }
}
