package org.abcalc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every failure of a formula or a library, with a message for the person who wrote it. A function may throw one of its own; only the engine extends this class. */
public class CalculatorException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int RENDERED_CALLS = 10;

    /** What went wrong, broadly. */
    public enum Kind {
        /** The text is not well formed. */
        SYNTAX,
        /** A variable, field or function is unknown, ambiguous or not assignable. */
        NAME,
        /** A value is of the wrong kind, or a call has the wrong number of arguments. */
        TYPE,
        /** A value is of the right kind but unusable: a division by zero, an argument outside a domain. */
        VALUE,
        /** A limit was reached, or the thread was interrupted. */
        LIMIT,
        /** A host's function, variable source or file failed. */
        HOST
    }

    private final Kind kind;
    private final String reason;

    /** Creates an exception. When a function's body throws it, the calculator adds the place. */
    public CalculatorException(Kind kind, String reason) {
        this(kind, reason, null);
    }

    /** Creates an exception with a cause. */
    public CalculatorException(Kind kind, String reason, @Nullable Throwable cause) {
        super(reason, cause);
        this.kind = Objects.requireNonNull(kind, "kind");
        this.reason = Objects.requireNonNull(reason, "reason");
    }

    /** Returns what went wrong, broadly. */
    public final Kind kind() {
        return kind;
    }

    /** Returns the message without the place. */
    public String reason() {
        return reason;
    }

    /**
     * Returns what went wrong as a code, such as {@code name.unknown}, which is the same in every language and release.
     * It is {@code custom} for a text that the host wrote.
     */
    public String code() {
        return "custom";
    }

    /**
     * Returns the values that were put into the message, by name. They are strings, whole numbers and lists of them.
     */
    public Map<String, Object> arguments() {
        return Map.of("text", reason());
    }

    /** Returns where it went wrong, unless no text is involved. */
    public Optional<Place> place() {
        return Optional.empty();
    }

    /** For a failure inside a {@code fn}, returns the calls that led there, innermost first. */
    public List<CallSite> callChain() {
        return List.of();
    }

    /**
     * For a failure in a {@link Model}, returns the formulas that led there: first the one that was asked for, and last
     * the one that failed. For any other failure, the list is empty.
     */
    public List<String> formulaChain() {
        return List.of();
    }

    /** Returns the reason and, after it in brackets, the place. */
    @Override
    public String getMessage() {
        return reason() + place().map(place -> " (" + place + ")").orElse("");
    }

    /** Returns several lines for a fixed-width font: the message, the text with a caret, and the chain of calls. */
    public String render() {
        StringBuilder lines =
                new StringBuilder().append(kind).append(" error: ").append(getMessage());
        place().ifPresent(place -> lines.append('\n').append(place.render()));
        List<CallSite> calls = callChain();
        for (CallSite call : calls.subList(0, Math.min(calls.size(), RENDERED_CALLS))) {
            lines.append("\nin ").append(call.function()).append(", called at ").append(call.place());
        }
        if (calls.size() > RENDERED_CALLS) {
            lines.append("\nand ").append(calls.size() - RENDERED_CALLS).append(" more calls");
        }
        return lines.toString();
    }

    /** A call of a {@code fn} that was under way. */
    public interface CallSite {
        /** Returns the name of the function that was called. */
        String function();

        /** Returns where it was called. */
        Place place();
    }
}
