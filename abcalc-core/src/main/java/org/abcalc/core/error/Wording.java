package org.abcalc.core.error;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.abcalc.CalculatorException;
import org.abcalc.Edit;
import org.abcalc.Place;
import org.abcalc.Value;

/** Turns messages into text for one calculator: in its language, with its host's own texts, and in its notation. */
public final class Wording {
    private static final LongFunction<String> ENGLISH_PLURALS = new EnglishPlurals();
    /** English, with values in neutral notation. */
    public static final Wording DEFAULT = new Wording(Locale.ENGLISH, Map.of(), new NeutralLiterals(), ENGLISH_PLURALS);

    private static final int LONGEST_VALUE = 100;

    private final Locale language;
    private final Map<String, String> hostTexts;
    private final Function<Value, String> literals;
    private final LongFunction<String> plurals;

    /**
     * Creates a wording. The host's texts come first, then the language's, then the English ones. The two functions
     * write a value, and name the plural form of a count.
     */
    public Wording(
            Locale language,
            Map<String, String> hostTexts,
            Function<Value, String> literals,
            LongFunction<String> plurals) {
        this.plurals = plurals;
        this.language = language;
        this.hostTexts = hostTexts;
        this.literals = literals;
    }

    // These two are classes, because lambdas would slow a cold start.
    private static final class NeutralLiterals implements Function<Value, String> {
        @Override
        public String apply(Value value) {
            return value.toString();
        }
    }

    private static final class EnglishPlurals implements LongFunction<String> {
        @Override
        public String apply(long count) {
            return count == 1 ? "one" : "other";
        }
    }
    /** Returns all sentences of a message. */
    public String text(Message message) {
        String first = entry(message);
        Message next = message.next();
        return next == null
                ? first
                : entry(Message.of("text.sentences").with("first", first).with("second", text(next)));
    }

    private String entry(Message message) {
        String code = message.code();
        String template = hostTexts.get(code);
        if (template == null) {
            template = MessageCatalogue.texts(language.getLanguage()).get(code);
        }
        if (template != null) {
            return new MessageTemplate(message.arguments(), plurals, this::write).fill(template);
        }
        return new MessageTemplate(message.arguments(), ENGLISH_PLURALS, this::write)
                .fill(MessageCatalogue.texts(MessageCatalogue.ENGLISH).getOrDefault(code, code));
    }

    /** Returns anything that may be an argument as it stands in a text. */
    public String write(Object argument) {
        if (argument instanceof Message message) {
            return text(message);
        } else if (argument instanceof Value value) {
            return shortened(literals.apply(value));
        } else if (argument instanceof Value.Kind kind) {
            return text(name(kind));
        } else if (argument instanceof DayOfWeek day) {
            return day.getDisplayName(TextStyle.FULL, languageOfNames());
        } else if (argument instanceof Month month) {
            return month.getDisplayName(TextStyle.FULL, languageOfNames());
        } else if (argument instanceof Place place) {
            return text(where(place));
        } else if (argument instanceof Collection<?> items) {
            return list(items);
        }
        return argument.toString();
    }

    private Locale languageOfNames() {
        return hostTexts.isEmpty() && !MessageCatalogue.TRANSLATIONS.contains(language.getLanguage())
                ? Locale.ENGLISH
                : language;
    }

    private static String shortened(String literal) {
        if (literal.length() <= LONGEST_VALUE) {
            return literal;
        }
        boolean splitsPair = Character.isLowSurrogate(literal.charAt(LONGEST_VALUE));
        return literal.substring(0, splitsPair ? LONGEST_VALUE - 1 : LONGEST_VALUE) + "…";
    }

    private String list(Collection<?> items) {
        List<String> written = new ArrayList<>();
        for (Object item : items) {
            written.add(write(item));
        }
        return String.join(entry(Message.of("text.comma")), written);
    }

    /** Returns the arguments of all sentences of a message as plain data: texts, whole numbers and lists of them. */
    public Map<String, Object> arguments(Message message) {
        Map<String, Object> plain = new LinkedHashMap<>();
        for (Message part = message; part != null; part = part.next()) {
            part.arguments().forEach((name, value) -> plain.putIfAbsent(name, plain(value)));
        }
        return Collections.unmodifiableMap(plain);
    }

    private Object plain(Object argument) {
        if (argument instanceof Integer || argument instanceof Long) {
            return argument;
        } else if (argument instanceof Enum<?> constant) {
            return constant.name();
        } else if (argument instanceof Collection<?> items) {
            return items.stream().map(this::plain).toList();
        }
        return write(argument);
    }

    /** Returns the place with a {@code toString()} in this wording. */
    public Place place(Place place) {
        return isDefault() ? place : new WordedPlace(place, write(place));
    }

    List<CalculatorException.CallSite> calls(List<CalculatorException.CallSite> calls) {
        if (isDefault()) {
            return Collections.unmodifiableList(calls);
        }
        return calls.stream()
                .<CalculatorException.CallSite>map(call -> new WordedCall(call.function(), place(call.place())))
                .toList();
    }

    private record WordedCall(String function, Place place) implements CalculatorException.CallSite, Serializable {}

    private boolean isDefault() {
        return literals instanceof NeutralLiterals;
    }
    /** Returns an edit of this source with the words that offer it. */
    public Edit fix(Edit edit, Source source) {
        String old = shortened(source.text()
                .substring(edit.offset(), edit.offset() + edit.length())
                .strip());
        String text = shortened(edit.replacement().strip());
        Message offer;
        if (edit.length() == 0) {
            offer = Message.of("fix.insert").with("text", text);
        } else if (edit.replacement().isEmpty()) {
            offer = Message.of("fix.remove").with("old", old);
        } else {
            offer = Message.of("fix.replace").with("old", old).with("text", text);
        }
        return new WordedFix(
                edit.offset(), edit.length(), edit.replacement(), offer.code(), arguments(offer), text(offer));
    }
    /** Returns the heading of an error of this kind, and its text after it. */
    public static Message error(CalculatorException.Kind kind, Object text) {
        return Message.of("report.error").with("kind", name(kind)).with("message", text);
    }

    /** Returns the heading of a warning of this kind, and its text after it. */
    public static Message warning(CalculatorException.Kind kind, Object text) {
        return Message.of("report.warning").with("kind", name(kind)).with("message", text);
    }

    static Message where(Place place) {
        Message where = place.file().isPresent()
                ? Message.of("place.in-file").with("file", place.file().get())
                : Message.of("place.in-text");
        return where.with("line", place.line()).with("column", place.column());
    }

    private static Message name(CalculatorException.Kind kind) {
        return switch (kind) {
            case SYNTAX -> Message.of("report.kind.syntax");
            case NAME -> Message.of("report.kind.name");
            case TYPE -> Message.of("report.kind.type");
            case VALUE -> Message.of("report.kind.value");
            case LIMIT -> Message.of("report.kind.limit");
            case HOST -> Message.of("report.kind.host");
        };
    }

    private static Message name(Value.Kind kind) {
        return switch (kind) {
            case NULL -> Message.of("kind.null");
            case NUMBER -> Message.of("kind.number");
            case PERCENT -> Message.of("kind.percent");
            case BOOLEAN -> Message.of("kind.boolean");
            case CHAR -> Message.of("kind.char");
            case STRING -> Message.of("kind.string");
            case DATE -> Message.of("kind.date");
            case PERIOD -> Message.of("kind.period");
            case LIST -> Message.of("kind.list");
            case RECORD -> Message.of("kind.record");
        };
    }
}
