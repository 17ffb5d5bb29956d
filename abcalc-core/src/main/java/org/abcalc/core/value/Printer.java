package org.abcalc.core.value;

import java.util.Map;
import org.abcalc.Value;
import org.abcalc.core.math.Num;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.TemporalLiteral;
import org.jspecify.annotations.Nullable;

/** Writes values as literals, in neutral notation or in a locale's. */
public final class Printer {
    private final StringBuilder out = new StringBuilder();
    private final @Nullable Notation notation;
    private final boolean grouped;

    private Printer(@Nullable Notation notation, boolean grouped) {
        this.notation = notation;
        this.grouped = grouped;
    }

    static String neutral(Value value) {
        return new Printer(null, false).print(value);
    }

    /** Returns the literal in a locale's notation. */
    public static String format(Value value, Notation notation) {
        return new Printer(notation, true).print(value);
    }

    /** Returns the value as {@code +} joins it to text: text as it is, and a date or period without its marks. */
    public static Text joinable(Value value, Context context) {
        if (value instanceof Text || value instanceof Char) {
            return Text.of(value);
        }
        Value own = HostValues.detach(value, context);
        Sizes.chargeFor(own, context);
        context.charge(stepsToLocalise(own));
        TemporalLiteral temporal = temporal(own);
        Text text = new Text(
                temporal == null
                        ? new Printer(context.notation(), false).print(own)
                        : context.notation().formatTemporal(temporal));
        Sizes.check(Sizes.of(text), context);
        return text;
    }

    /** A date in a locale's notation goes through ICU and is read back, which takes microseconds. */
    private static long stepsToLocalise(Value value) {
        long steps = value instanceof DateValue || value instanceof PeriodValue ? 3000 : 0;
        if (value instanceof Composite composite) {
            for (Value part : composite.parts()) {
                steps += stepsToLocalise(part);
            }
        }
        return steps;
    }

    static String quote(String text, String mark) {
        String escaped = text.replace("\\", "\\\\")
                .replace(mark, "\\" + mark)
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
        return String.join("", mark, escaped, mark);
    }

    private static @Nullable TemporalLiteral temporal(Value value) {
        if (value instanceof DateValue date) {
            return date.literal();
        }
        return value instanceof PeriodValue period ? period.literal() : null;
    }

    private String print(Value value) {
        if (!(value instanceof Composite)) {
            return scalar(value);
        }
        append(value);
        return out.toString();
    }

    private void append(Value value) {
        if (value instanceof ListValue list) {
            out.append('(');
            for (int i = 0; i < list.size(); i++) {
                out.append(i == 0 ? "" : "; ");
                append(list.get(i));
            }
            out.append(list.size() == 1 ? ";)" : ")");
        } else if (value instanceof RecordValue record) {
            appendRecord(record.asMap());
        } else {
            out.append(scalar(value));
        }
    }

    private void appendRecord(Map<String, Value> fields) {
        String before = "{";
        for (Map.Entry<String, Value> field : fields.entrySet()) {
            String name = field.getKey();
            out.append(before)
                    .append(Names.isPlain(name) ? name : quote(name, "\""))
                    .append(": ");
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
            return notation.formatNumber(number.toString(), grouped);
        }
        if (value instanceof Percent percent) {
            return notation.formatPercent(percent.amount().toString(), grouped);
        }
        TemporalLiteral temporal = temporal(value);
        return temporal == null ? value.toString() : "#" + notation.formatTemporal(temporal) + "#";
    }
}
