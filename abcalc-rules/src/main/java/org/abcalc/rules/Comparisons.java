package org.abcalc.rules;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Settings;
import org.abcalc.Term;
import org.abcalc.Value;

/** Equality, order, {@code in} and {@code like} in SQL, with the meaning that a calculator's settings give them. */
final class Comparisons {
    /** A database may backtrack over each of them. */
    private static final int MOST_WILDCARDS = 6;

    private final Formulas formulas;
    private final Settings settings;

    Comparisons(Formulas formulas) {
        this.formulas = formulas;
        this.settings = formulas.calculator().settings();
    }

    /** Returns an operand as {@code and}, {@code or}, {@code not} and a choice take it. */
    Truth truthOf(Operand operand) {
        Type type = operand.type() == Type.NULL ? Type.BOOLEAN : operand.type();
        Untranslatable.unless(type == Type.BOOLEAN || type == Type.NUMBER);
        Operand value = filled(operand, type);
        if (value.type() == Type.NULL) {
            return Truth.NULL;
        }
        String zero = type == Type.NUMBER ? "0" : "FALSE";
        return new Truth(Sql.of("%s <> " + zero, value.typed()), Sql.of("%s = " + zero, value.typed()));
    }

    /** Unlike in SQL, null equals null, and differs from all else. */
    Truth equal(Operand left, Operand right) {
        Type type = Operand.typeOf(left, right);
        requireOneBlank(type, List.of(left, right));
        Operand a = filled(left, type);
        Operand b = filled(right, type);
        Truth present = compare(a, "=", "<>", b);
        if (hasBlanks(type)) {
            return present;
        }
        return new Truth(
                Sql.or(present.whenTrue(), Sql.and(a.isNull(), b.isNull())),
                Sql.or(present.whenFalse(), Sql.and(a.isNull(), b.isPresent()), Sql.and(a.isPresent(), b.isNull())));
    }

    Truth less(Operand left, Operand right) {
        return order(left, true, right);
    }

    Truth greater(Operand left, Operand right) {
        return order(left, false, right);
    }

    /** The order of text is left out, since it depends on a collation. */
    private Truth order(Operand left, boolean isLess, Operand right) {
        Type type = Operand.typeOf(left, right);
        Untranslatable.unless(type != Type.TEXT && type != Type.BOOLEAN);
        Operand a = filled(left, type);
        Operand b = filled(right, type);
        Truth present = isLess ? compare(a, "<", ">=", b) : compare(a, ">", "<=", b);
        if (!settings.nullsAsBlanks() || hasBlanks(type)) {
            return present;
        }
        // A blank comes before every date.
        Operand early = isLess ? a : b;
        Operand late = isLess ? b : a;
        return new Truth(
                Sql.or(present.whenTrue(), Sql.and(early.isNull(), late.isPresent())),
                Sql.or(present.whenFalse(), late.isNull()));
    }

    private static Truth compare(Operand a, String holds, String fails, Operand b) {
        if (a.type() == Type.NULL || b.type() == Type.NULL) {
            return Truth.NULL;
        }
        Sql left = b.constant() == null ? a.sql() : a.typed();
        return new Truth(Sql.of("%s " + holds + " %s", left, b.sql()), Sql.of("%s " + fails + " %s", left, b.sql()));
    }

    Truth inList(Operand item, List<Operand> list) {
        List<Truth> tests = new ArrayList<>();
        List<Operand> constants = new ArrayList<>();
        for (Operand other : list) {
            if (other.constant() != null && other.type() == item.type() && other.type() != Type.NULL) {
                constants.add(other);
            } else if (mayBeEqual(item.type(), other.type())) {
                tests.add(equal(item, other));
            } else {
                // Values of two types are equal only if both are null.
                tests.add(
                        new Truth(Sql.and(item.isNull(), other.isNull()), Sql.or(item.isPresent(), other.isPresent())));
            }
        }
        if (!constants.isEmpty()) {
            constants.forEach(constant -> requireOneBlank(item.type(), List.of(item, constant)));
            Sql value = filled(item, item.type()).typed();
            Sql values = Sql.joined(", ", constants.stream().map(Operand::sql).toList());
            Sql isNull = hasBlanks(item.type()) ? Sql.NEVER : item.isNull();
            tests.add(new Truth(
                    Sql.of("%s IN %s", value, values), Sql.or(Sql.of("%s NOT IN %s", value, values), isNull)));
        }
        return Truth.any(tests);
    }

    private boolean mayBeEqual(Type one, Type other) {
        return one == other
                || one == Type.NULL
                || other == Type.NULL
                || settings.nullsAsBlanks()
                || settings.numbersFromText();
    }

    Truth inText(Operand part, Operand text) {
        Untranslatable.unless(Operand.typeOf(part, text) == Type.TEXT);
        Operand a = filled(part, Type.TEXT);
        Operand b = filled(text, Type.TEXT);
        if (a.type() == Type.NULL || b.type() == Type.NULL) {
            return Truth.NULL;
        }
        Sql position = Sql.of("POSITION(%s IN %s)", a.typed(), b.typed());
        return new Truth(Sql.of("%s > 0", position), Sql.of("%s = 0", position));
    }

    Truth like(Operand text, Operand pattern) {
        Value written = pattern.constant();
        if (written == null || text.type() != Type.TEXT || pattern.type() != Type.TEXT) {
            throw new Untranslatable();
        }
        // Our patterns have no escape, and without a clause a database may take a backslash for one.
        String escaped = written.asString().replace("!", "!!");
        Sql value = filled(text, Type.TEXT).typed();
        // To some databases an emoji is two characters, so there _ can only narrow the rows down.
        String widened = escaped.replaceAll("[_%]+", "%");
        Sql wide = Sql.parameter(widened);
        Untranslatable.unless(widened.chars().filter(c -> c == '%').count() <= MOST_WILDCARDS);
        Sql matches = Sql.of("%s LIKE %s ESCAPE '!'", value, wide);
        return escaped.contains("_")
                ? new Truth(matches, Sql.ALWAYS, false)
                : new Truth(matches, Sql.of("%s NOT LIKE %s ESCAPE '!'", value, wide));
    }

    private boolean hasBlanks(Type type) {
        return settings.nullsAsBlanks() && type != Type.DATE && type != Type.NULL;
    }

    private Operand filled(Operand operand, Type type) {
        return settings.nullsAsBlanks() ? operand.withBlankAs(type) : operand;
    }

    /** With both settings a blank also equals each text that spells 0, so one side must be a text that does not. */
    private void requireOneBlank(Type type, List<Operand> operands) {
        if (type == Type.TEXT && settings.nullsAsBlanks() && settings.numbersFromText()) {
            Untranslatable.unless(operands.stream()
                    .map(Operand::constant)
                    .anyMatch(text -> text != null && !text.isNull() && (text.size() == 0 || !equalsBlank(text))));
        }
    }

    private boolean equalsBlank(Value text) {
        Value equal = formulas.constant(Term.operator("=", Term.of(text), Term.of(Value.of(null))));
        return equal == null || equal.asBoolean();
    }
}
