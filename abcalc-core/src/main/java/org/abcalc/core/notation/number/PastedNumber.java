package org.abcalc.core.notation.number;

import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.locale.Characters;

/**
 * Reads a whole text as one number, with its sign and its currency or percent sign on either side. Brackets around the
 * digits stand for a minus sign, as in accounts.
 */
final class PastedNumber {
    private final NumberNotation notation;
    private final String text;
    private int at;
    private boolean signed;
    private boolean negative;
    private boolean percent;
    private boolean currency;
    private boolean inBrackets;

    PastedNumber(NumberNotation notation, String text) {
        this.notation = notation;
        this.text = text;
    }

    ParsedNumber read() {
        readAffixes();
        if (!signed && skipAny("(（")) {
            signed = true;
            negative = true;
            inBrackets = true;
            readAffixes();
        }
        if (notation.startsNumber(text, at, true)) {
            NumberLiteral literal = notation.scanNumber(text, at, true);
            Failure doubtful = notation.groupedExponent(text, at, literal);
            if (doubtful != null) {
                // Its edit is for this text, and not for the formula.
                throw Failure.syntax(Failure.messageOf(doubtful));
            }
            at = Math.max(literal.end(), notation.closingDashEnd(text, literal));
            readAffixes();
            if (inBrackets && skipAny(")）")) {
                inBrackets = false;
                readAffixes();
            }
            if (at == text.length()) {
                if (inBrackets) {
                    throw Failure.syntax(Message.of("number.open-bracket").with("text", Characters.shorten(text)));
                }
                return new ParsedNumber(negative, literal, percent);
            }
        }
        Message cause = at == text.length()
                ? Message.of("number.no-digits")
                : Message.of("number.stray-text").with("part", Characters.shorten(text.substring(at)));
        throw Failure.syntax(cause.with("text", Characters.shorten(text)).with("notation", notation.description()));
    }

    private boolean skipAny(String signs) {
        boolean found = at < text.length() && signs.indexOf(text.charAt(at)) >= 0;
        if (found) {
            at++;
        }
        return found;
    }

    private void readAffixes() {
        while ((at = Characters.skipSpaces(text, at)) < text.length()) {
            char c = text.charAt(at);
            int currencyEnd = currency || percent ? -1 : notation.currencyEnd(text, at);
            if (currencyEnd >= 0) {
                currency = true;
                at = currencyEnd;
            } else if (!signed && (c == '+' || notation.isMinus(c))) {
                signed = true;
                negative = c != '+';
                at++;
            } else if (!currency && !percent && notation.isPercent(c)) {
                percent = true;
                at++;
            } else {
                return;
            }
        }
    }
}
