package org.abcalc.core.term;

import java.time.ZoneOffset;
import org.abcalc.Value;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.number.Num;
import org.abcalc.core.resolve.NameSpelling;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.lexer.Lexer;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.Printer;
import org.abcalc.core.value.Text;

/** Spells the values and names of a term in a notation. */
final class LeafWriter {
    private final Notation notation;
    private final boolean bracketsAllNames;

    LeafWriter(Notation notation, boolean bracketsAllNames) {
        this.notation = notation;
        this.bracketsAllNames = bracketsAllNames;
    }

    String value(Value value) {
        if (value instanceof Percent percent) {
            Num amount = percent.amount();
            String digits = number(amount.abs());
            return (amount.signum() < 0 ? "-" : "") + (amount.isDecimal() ? digits : "(" + digits + ")") + "%";
        }
        if (value.isZoned() && !(value.asZonedDateTime().getZone() instanceof ZoneOffset)) {
            // A locale's form has only the offset, which knows nothing of summer time.
            return "#" + Notation.neutral(new TemporalLiteral.Zoned(value.asZonedDateTime())) + "#";
        }
        return value instanceof Num number ? number(number) : Printer.format(value, notation);
    }

    private String number(Num number) {
        return number.isDecimal()
                ? notation.formatNumber(number.toString(), false)
                : number.numerator() + " / " + number.denominator();
    }

    String date(TemporalLiteral relative) {
        return "#" + notation.formatTemporal(relative) + "#";
    }

    String variable(String name) {
        return isPlain(name) && TokenType.keyword(Names.key(name)) == null ? name : "[" + name + "]";
    }

    /** After a dot, a keyword is a name too. */
    String field(String name) {
        return !bracketsAllNames && Names.isPlain(name) ? name : "[" + name + "]";
    }

    String function(String name) {
        return bracketsAllNames || Lexer.mayBePastedWord(name) ? "[" + name + "]" : NameSpelling.ofFunction(name);
    }

    /** Tells whether a call such as {@code n(n + 1)} would be refused as a product that lacks its sign. */
    boolean mayLookLikeFactor(String function) {
        return function.length() == 1 && (bracketsAllNames || "nt".contains(function));
    }

    String key(String name) {
        return isPlain(name) ? name : Printer.format(new Text(name), notation);
    }

    private boolean isPlain(String name) {
        return !bracketsAllNames && Names.isPlain(name) && !Lexer.mayBePastedWord(name) && !looksLikeMoney(name);
    }

    /** In a locale, a name such as R5 is an amount. Asking the notation loads its data, so the digit comes first. */
    private boolean looksLikeMoney(String name) {
        if (!Character.isDigit(name.codePointBefore(name.length()))) {
            return false;
        }
        int end = notation.currencyEnd(name, 0);
        return end >= 0 && end < name.length() && Character.isDigit(name.codePointAt(end));
    }
}
