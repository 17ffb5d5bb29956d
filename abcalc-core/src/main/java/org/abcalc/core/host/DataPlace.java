package org.abcalc.core.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * A place in the host's data, at which an enforced schema demands something. It reads what the host has there.
 *
 * @param expected what the schema demands
 * @param parent the list or the record around it, or null for a variable
 * @param name the name of the variable or the field, or null for an item
 * @param index the index of an item
 */
public record DataPlace(
        Expected expected,
        @Nullable DataPlace parent,
        @Nullable String name,
        int index) {
    private static final int MOST_TEXTS_SHOWN = 8;

    /** Returns the place of a variable. */
    public static DataPlace ofVariable(String name, Expected expected) {
        return new DataPlace(expected, null, name, 0);
    }

    DataPlace field(String field) {
        return new DataPlace(expected.field(field), this, field, 0);
    }

    DataPlace item(int item) {
        return new DataPlace(expected.item(), this, null, item);
    }

    /** Converts the host's object, which lies at this level, to a value of the declared kind, or fails. */
    public Value view(@Nullable Object object, int level, HostContext context) {
        Value value = HostValues.view(object, level, context);
        if (expected.isAny() || value instanceof Null) {
            return value;
        }
        if (Kinds.isText(Kinds.byName(value)) && !expected.isContainer()) {
            return fromText(Text.of(value), context);
        }
        if (value.kind() != expected.kind()) {
            throw Failure.type(about(Message.of("data.wrong-kind"))
                    .with("expected", expected.kind())
                    .with("found", value.kind()));
        }
        return expected.isContainer() ? placed(value, object instanceof Value, level, context) : value;
    }

    /** A view that has just been made takes this place. Any other list or record gets a view around it. */
    private Value placed(Value value, boolean isShared, int level, HostContext context) {
        if (value instanceof ListValue) {
            return (value instanceof HostList list && !isShared ? list : new HostList(value.asList(), level, context))
                    .at(this);
        }
        return (value instanceof HostRecord view && !isShared ? view : new HostRecord(value.asMap(), level, context))
                .at(this);
    }

    private Value fromText(Text text, HostContext context) {
        if (expected.kind() == Value.Kind.STRING) {
            if (!expected.texts().isEmpty()) {
                requireAllowed(text.read(context));
            }
            return text;
        }
        String string = text.read(context);
        Value value = expected.parsesText()
                ? DataText.read(string, expected.kind(), context)
                : text.count(context) == 1 ? new Char(string.codePointAt(0)) : null;
        if (value == null) {
            throw Failure.type(about(Message.of("data.unreadable-text"))
                    .with("expected", expected.kind())
                    .with("text", Names.shorten(string))
                    .with("example", example()));
        }
        return value;
    }

    private void requireAllowed(String text) {
        if (!expected.texts().contains(text)) {
            List<String> shown = new ArrayList<>();
            expected.texts().stream()
                    .limit(MOST_TEXTS_SHOWN)
                    .forEach(allowed -> shown.add('"' + Names.shorten(allowed) + '"'));
            if (expected.texts().size() > shown.size()) {
                shown.add("…");
            }
            throw Failure.value(about(Message.of("data.unknown-text"))
                    .with("text", Names.shorten(text))
                    .with("texts", String.join(", ", shown)));
        }
    }

    private String example() {
        return switch (expected.kind()) {
            case NUMBER -> "1234.5";
            case PERCENT -> "7.5%";
            case BOOLEAN -> "true";
            case DATE -> "2020-12-15";
            case PERIOD -> "P1DT2H";
            default -> "a";
        };
    }

    private Message about(Message message) {
        return message.with("path", toString());
    }

    /** Returns the path, as in {@code lines[2].price}. */
    @Override
    public String toString() {
        Deque<String> steps = new ArrayDeque<>();
        for (DataPlace place = this; place != null; place = place.parent) {
            steps.push(place.lastStep());
        }
        return String.join("", steps);
    }

    private String lastStep() {
        if (name == null) {
            return "[" + index + "]";
        }
        String shown = Names.shorten(name);
        return (parent == null ? "" : ".") + (Names.isPlain(shown) ? shown : "[" + shown + "]");
    }
}
