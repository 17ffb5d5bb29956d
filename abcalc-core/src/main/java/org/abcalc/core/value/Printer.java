package org.abcalc.core.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.number.Num;
import org.jspecify.annotations.Nullable;

/** Writes values as literals, in neutral notation or in a locale's. */
public final class Printer {
    private static final int PIECE = 1 << 16;
    private static final int STEPS_PER_PART = 40;

    /** A date in a locale's notation goes through ICU and is read back, which takes microseconds. */
    private static final int STEPS_PER_DATE = 3000;

    // A long text is gathered in pieces, since a growing builder needs three times its length at once.
    private final List<String> pieces = new ArrayList<>(0);
    private final StringBuilder out = new StringBuilder();
    private final @Nullable Notation notation;

    /** The evaluation that pays for the printing, if there is one. */
    private final @Nullable Context context;

    private Printer(@Nullable Notation notation, @Nullable Context context) {
        this.notation = notation;
        this.context = context;
    }

    static String neutral(Value value) {
        return new Printer(null, null).print(value);
    }

    /** Returns the literal in a locale's notation. */
    public static String format(Value value, Notation notation) {
        return new Printer(notation, null).print(value);
    }

    /** Returns the value as {@code +} joins it to text: text as it is, and a date or period without its marks. */
    public static Text joinable(Value given, Context context) {
        Value value = Kinds.byName(given);
        if (value instanceof Text || value instanceof Char) {
            return Text.of(value);
        }
        String literal = new Printer(context.notation(), context).print(Copier.detach(value, context));
        Text text = new Text(isTemporal(value) ? literal.substring(1, literal.length() - 1) : literal);
        Limits.checkSize(Sizes.of(text), context.settings());
        return text;
    }

    private static boolean isTemporal(Value value) {
        return value instanceof DateValue || value instanceof PeriodValue;
    }

    private static @Nullable TemporalLiteral temporal(Value value) {
        if (value instanceof DateValue date) {
            return date.literal();
        }
        return value instanceof PeriodValue period ? period.literal() : null;
    }

    private String print(Value value) {
        append(value);
        pieces.add(out.toString());
        return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
    }

    private void endLongPiece() {
        if (out.length() >= PIECE) {
            pieces.add(out.toString());
            out.setLength(0);
            if (context != null) {
                Limits.checkSize((long) Text.BYTES_PER_CHAR * PIECE * pieces.size(), context.settings());
            }
        }
    }

    private void charge(long steps) {
        if (context != null) {
            context.charge(steps);
        }
    }

    private void appendQuoted(String text, char mark) {
        charge(2L * text.length());
        out.append(mark);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> (c == mark || c == '\\' ? out.append('\\') : out).append(c);
            }
            endLongPiece();
        }
        out.append(mark);
    }

    private void append(Value given) {
        Value value = Kinds.byName(given);
        charge(isTemporal(value) ? STEPS_PER_DATE : STEPS_PER_PART);
        if (context != null && !(value instanceof Composite)) {
            Sizes.chargeFor(value, context);
        }
        if (value instanceof ListValue list) {
            out.append('(');
            for (int i = 0; i < list.size(); i++) {
                out.append(i == 0 ? "" : "; ");
                append(list.get(i));
            }
            out.append(list.size() == 1 ? ";)" : ")");
        } else if (value instanceof RecordValue record) {
            appendRecord(record.withoutCircles().asMap());
        } else if (Kinds.isText(value)) {
            appendQuoted(value.asString(), value instanceof Char ? '\'' : '"');
        } else {
            out.append(scalar(value));
        }
        endLongPiece();
    }

    private void appendRecord(Map<String, Value> fields) {
        String before = "{";
        for (Map.Entry<String, Value> field : fields.entrySet()) {
            String name = field.getKey();
            charge(STEPS_PER_PART + 2L * name.length());
            out.append(before);
            // In a locale, a name such as R5 may be money.
            if (Names.isPlain(name) && (notation == null || notation.currencyEnd(name, 0) < 0)) {
                out.append(name);
            } else {
                appendQuoted(name, '"');
            }
            out.append(": ");
            append(field.getValue());
            before = "; ";
        }
        out.append(fields.isEmpty() ? "{:}" : "}");
    }

    private String scalar(Value value) {
        if (notation == null) {
            return value.toString();
        }
        if (value instanceof Num number) {
            return notation.formatNumber(number.toString(), context == null);
        }
        if (value instanceof Percent percent) {
            return notation.formatPercent(percent.amount().toString(), context == null);
        }
        TemporalLiteral temporal = temporal(value);
        return temporal == null ? value.toString() : "#" + notation.formatTemporal(temporal) + "#";
    }
}
