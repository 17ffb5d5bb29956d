package org.abcalc.core.error;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What there is to say, in no language yet: a code of the catalogue, and named arguments. It is immutable and cheap to
 * make, and a {@link Wording} turns it into text only when somebody asks.
 *
 * <p>An argument is a text, a whole number, a value, a kind of value, a place, another message, or a list of these.
 */
public final class Message {
    private static final int BYTES_PER_PART = 40;

    private final String code;
    private final @Nullable Argument last;
    private final @Nullable Message next;

    /** What follows the last sentence. */
    private final @Nullable Hint<?> hint;

    private record Argument(
            String name, Object value, @Nullable Argument before) {}

    private Message(String code, @Nullable Argument last, @Nullable Message next, @Nullable Hint<?> hint) {
        this.hint = hint;
        this.code = code;
        this.last = last;
        this.next = next;
    }

    /** Returns the message with this code. Write the code as a literal, so that the catalogue's test finds it. */
    public static Message of(String code) {
        return new Message(code, null, null, null);
    }

    /** Returns the message for a text that the host wrote, which no language changes. */
    public static Message custom(String text) {
        return Message.of("custom").with("text", text);
    }

    /** Returns this message with one more argument for its first entry. */
    public Message with(String name, Object value) {
        return new Message(code, new Argument(name, value, last), next, hint);
    }

    /** Returns this message followed by the sentences of another, if there is one. The code stays this one's. */
    public Message then(@Nullable Message more) {
        if (more == null) {
            return this;
        }
        Message rest = next();
        return new Message(code, last, rest == null ? more : rest.then(more), null);
    }

    /** Returns this message of one sentence, followed by a hint. */
    public Message then(Hint<?> later) {
        return new Message(code, last, null, later);
    }

    /** Gathers what a hint needs from the host, without working the hint out yet. */
    void gatherFacts() {
        if (hint != null) {
            hint.gather();
        }
    }

    /** Returns this message with each text among its arguments changed, to shorten them. */
    public Message withTexts(UnaryOperator<String> change) {
        Message changed = new Message(code, null, null, hint);
        for (Map.Entry<String, Object> argument : arguments().entrySet()) {
            Object value = argument.getValue();
            if (value instanceof String text) {
                value = change.apply(text);
            } else if (value instanceof Message inner) {
                value = inner.withTexts(change);
            }
            changed = changed.with(argument.getKey(), value);
        }
        return next == null ? changed : changed.then(next.withTexts(change));
    }
    /** Returns the key of its first entry in the catalogue. */
    public String code() {
        return code;
    }

    /** Returns the arguments of its first entry, in the order in which they were given. */
    Map<String, Object> arguments() {
        Map<String, Object> arguments = new LinkedHashMap<>();
        collect(last, arguments);
        return arguments;
    }

    private static void collect(@Nullable Argument argument, Map<String, Object> arguments) {
        if (argument != null) {
            collect(argument.before(), arguments);
            arguments.put(argument.name(), argument.value());
        }
    }

    /** Returns the sentences after the first. */
    public @Nullable Message next() {
        return hint == null ? next : hint.sentences();
    }

    /** Returns about how many bytes it holds on to. */
    public long estimatedBytes() {
        long bytes = BYTES_PER_PART + (next == null ? 0 : next.estimatedBytes());
        for (Argument argument = last; argument != null; argument = argument.before()) {
            bytes += BYTES_PER_PART;
            if (argument.value() instanceof String text) {
                bytes += 2L * text.length();
            } else if (argument.value() instanceof Message inner) {
                bytes += inner.estimatedBytes();
            }
        }
        return bytes;
    }

    /** Returns the English text. */
    @Override
    public String toString() {
        return Wording.DEFAULT.text(this);
    }
}
