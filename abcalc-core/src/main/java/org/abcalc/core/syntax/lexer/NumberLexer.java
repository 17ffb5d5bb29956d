package org.abcalc.core.syntax.lexer;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.number.NumberLiteral;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads numbers in any base, with the currency that may stand before or after them. */
final class NumberLexer {
    private static final Num[] DIGITS = new Num[10];

    static {
        for (int i = 0; i < DIGITS.length; i++) {
            DIGITS[i] = Num.of(i);
        }
    }

    private final String text;
    private final Tokens tokens;
    private final Surroundings surroundings;
    private final Notation notation;
    private final @Nullable Set<String> boundNames;
    private final @Nullable BitSet splitAt;
    private final Fractions fractions;

    /** The refusals of numbers such as {@code 1,602E-19}, by token. They wait, since the comma may yet separate. */
    private Map<Integer, Failure> groupedExponents = Map.of();

    /** The end of the last number if it was digits alone. In {@code 10,20,300} the first comma separates, so all do. */
    private int endOfBareDigits = -2;

    private boolean needsBoundNames;

    NumberLexer(Tokens tokens, Surroundings surroundings, @Nullable Set<String> boundNames, @Nullable BitSet splitAt) {
        this.text = tokens.plainText();
        this.tokens = tokens;
        this.surroundings = surroundings;
        this.notation = surroundings.notation();
        this.boundNames = boundNames;
        this.splitAt = splitAt;
        this.fractions = new Fractions(tokens, surroundings);
    }

    /** Adds the number that starts here with the code point {@code c} and returns its end, or returns -1. */
    int read(int at, int c, boolean operandExpected) {
        if (Fractions.isSign(c)) {
            return addFraction(at, fractions.sign(at), false);
        }
        boolean isLetter = Names.isStart(c);
        if (!isLetter && notation.startsNumber(text, at, operandExpected)) {
            return readNumber(at, false);
        }
        boolean mayBeCurrency = isLetter
                ? boundNames != null && operandExpected
                : (c == '$' || c >= 0x80) && Character.getType(c) == Character.CURRENCY_SYMBOL;
        return mayBeCurrency ? readMoney(at) : -1;
    }

    /** Adds the number that starts with an ASCII digit. A short whole one before a sign is the same in every notation. */
    int readDigits(int start) {
        long whole = 0;
        int end = start;
        for (;
                end < text.length()
                        && end - start < Digits.IN_LONG
                        && text.charAt(end) >= '0'
                        && text.charAt(end) <= '9';
                end++) {
            whole = whole * 10 + (text.charAt(end) - '0');
        }
        int next = end < text.length() && text.charAt(end) == ' ' ? end + 1 : end;
        if (endOfBareDigits == start - 1 || (next < text.length() && !Signs.isPlain(text.charAt(next)))) {
            return readNumber(start, false);
        }
        tokens.add(TokenType.NUMBER, start, end, whole < DIGITS.length ? DIGITS[(int) whole] : Num.of(whole));
        return end;
    }

    private int readMoney(int at) {
        LeadingCurrency money = LeadingCurrency.at(text, at, notation);
        if (money == null) {
            return -1;
        }
        if (money.mayBeVariable() && isVariable(at)) {
            return -1;
        }
        int lastMinus = money.finalMinus(text, notation);
        if (lastMinus >= 0) {
            // The parser needs the minus first, so its token takes the place of the currency.
            tokens.add(TokenType.MINUS, at, money.currencyEnd(), null);
            readNumber(money.number(), true);
            tokens.skip(lastMinus, lastMinus + 1, true);
            return lastMinus + 1;
        }
        tokens.skip(at, money.currencyEnd(), true);
        if (money.minus() >= 0) {
            tokens.add(TokenType.MINUS, money.minus(), money.minus() + 1, null);
        }
        return readNumber(money.number(), true);
    }

    /** Tells whether the name here is a known variable. If it is not, the host may still have one. */
    private boolean isVariable(int at) {
        String name = text.substring(at, Names.end(text, at));
        String key = Names.key(name);
        if ((boundNames != null && boundNames.contains(key)) || surroundings.isVariable(key)) {
            return true;
        }
        tokens.noteNameReadAsMoney(name);
        return false;
    }

    private int readNumber(int start, boolean hasCurrency) {
        int radix = radixAt(start);
        if (radix != 10) {
            return readInBase(start, radix);
        }
        boolean mayGroup = surroundings.settings().groupsInFormulas();
        boolean continuesList = mayGroup && endOfBareDigits == start - 1 && text.charAt(endOfBareDigits) == ',';
        boolean commasGroup = mayGroup && !continuesList && (splitAt == null || !splitAt.get(start));
        NumberLiteral literal = notation.scanNumber(text, start, commasGroup);
        int end = literal.end();
        if (!mayGroup && literal.grouped()) {
            throw groupsRefused(start, literal);
        }
        boolean digitsAlone = end - start == literal.digits().length();
        if (continuesList
                && text.charAt(start) == '0'
                && literal.digits().length() - Math.max(literal.scale(), 0) == 3) {
            throw Failure.syntax(Message.of("syntax.unclear-commas").with("notation", notation.description()));
        }
        endOfBareDigits = digitsAlone ? end : -2;
        Num value = valueOf(literal, surroundings);
        Fractions.Read fraction = fractions.after(literal, value);
        if (fraction != null) {
            return addFraction(start, fraction, hasCurrency);
        }
        noteGroupedExponent(start, literal);
        int dashEnd = notation.closingDashEnd(text, literal);
        int tokenEnd = dashEnd >= 0 && endsAmount(dashEnd, hasCurrency) ? dashEnd : end;
        tokens.add(TokenType.NUMBER, start, tokenEnd, value);
        int afterCurrency = hasCurrency ? tokenEnd : skipCurrencyAfter(tokenEnd);
        if (literal.commaGrouped() && !literal.hasZeroLedGroup() && !hasCurrency && afterCurrency == end) {
            tokens.noteCommaGrouped();
        }
        return afterCurrency;
    }

    private int addFraction(int start, Fractions.Read fraction, boolean hasCurrency) {
        tokens.add(TokenType.NUMBER, start, fraction.end(), fraction.value());
        return hasCurrency ? fraction.end() : skipCurrencyAfter(fraction.end());
    }

    /** Tells whether the dash before an index belongs to its number. The currency may come after it: {@code 80,- €}. */
    private boolean endsAmount(int dashEnd, boolean hasCurrency) {
        if (AfterAmount.leavesNothingToSubtract(text, dashEnd, notation)) {
            return true;
        }
        int at = Blanks.skipInLine(text, dashEnd);
        int currencyEnd = hasCurrency ? -1 : notation.currencyEnd(text, at);
        int endOfName = Names.end(text, at);
        return currencyEnd >= endOfName
                && LeadingCurrency.at(text, at, notation) == null
                && AfterAmount.leavesNothingToSubtract(text, currencyEnd, notation)
                && (currencyEnd > endOfName || !isVariableAfterNumber(at));
    }

    /** A first pass does not know the text's own variables, so it asks for another. */
    private boolean isVariableAfterNumber(int at) {
        needsBoundNames = true;
        return isVariable(at);
    }

    boolean needsBoundNames() {
        return needsBoundNames;
    }

    private void noteGroupedExponent(int start, NumberLiteral literal) {
        Failure refusal = notation.groupedExponent(text, start, literal);
        if (refusal != null) {
            groupedExponents = groupedExponents.isEmpty() ? new HashMap<>() : groupedExponents;
            groupedExponents.put(tokens.size(), refusal);
        }
    }

    /** Turns the numbers with groups and an exponent into errors. For the last pass over a text. */
    void rejectGroupedExponents() {
        for (Map.Entry<Integer, Failure> refused : groupedExponents.entrySet()) {
            if (tokens.type(refused.getKey()) == TokenType.NUMBER) {
                tokens.reject(refused.getKey(), refused.getValue());
            }
        }
    }

    /** No edit is proposed: who writes 1.500 in German may well mean 1,5. */
    private Failure groupsRefused(int start, NumberLiteral literal) {
        Span span = tokens.source().span(start, literal.end());
        return Failure.syntax(Message.of("syntax.grouped-number")
                        .with("text", Names.shorten(span.text()))
                        .with("notation", notation.description()))
                .at(span);
    }

    boolean startsSuperscript(int at) {
        char first = text.charAt(at);
        int digit = first == '⁻' || first == '⁺' ? at + 1 : at;
        return digit < text.length() && PastedSigns.superscript(text.charAt(digit)) >= 0;
    }

    /** Adds the tokens of {@code **-3} for {@code ⁻³}, and returns the end. */
    int readSuperscript(int start) {
        int first = PastedSigns.superscript(text.charAt(start)) < 0 ? start + 1 : start;
        StringBuilder digits = new StringBuilder();
        int end = first;
        for (; end < text.length() && PastedSigns.superscript(text.charAt(end)) >= 0; end++) {
            digits.append(PastedSigns.superscript(text.charAt(end)));
        }
        tokens.add(TokenType.POWER, start, start, null);
        if (first > start) {
            tokens.add(text.charAt(start) == '⁻' ? TokenType.MINUS : TokenType.PLUS, start, first, null);
        }
        if (digits.length() > Digits.IN_LONG) {
            tokens.add(
                    TokenType.ERROR,
                    first,
                    end,
                    Arithmetic.tooManyDigits(surroundings.settings().maxDigits())
                            .at(tokens.source().span(first, end)));
        } else {
            long whole = Long.parseLong(digits.toString());
            tokens.add(TokenType.NUMBER, first, end, whole < DIGITS.length ? DIGITS[(int) whole] : Num.of(whole));
        }
        return end;
    }

    /** At most maxDigits are converted: any more are zeros, or the number is refused. */
    private static void chargeDigits(int count, Surroundings surroundings) {
        if (count > Digits.IN_LONG) {
            int read = Math.min(count, surroundings.settings().maxDigits());
            surroundings.charge(Costs.conversion(Costs.bitsOf(read)) / 2);
        }
    }

    private int skipCurrencyAfter(int end) {
        int at = Blanks.skipInLine(text, end);
        int c = at < text.length() ? text.codePointAt(at) : 0;
        if (c < 0x80 && c != '$' && !Names.isStart(c)) {
            return end;
        }
        int endOfName = Names.end(text, at);
        boolean isWord = endOfName > at;
        if (isWord
                ? TokenType.keyword(Names.key(text.substring(at, endOfName))) != null
                : Character.getType(c) != Character.CURRENCY_SYMBOL) {
            return end;
        }
        int currencyEnd = notation.currencyEnd(text, at);
        if (currencyEnd < endOfName || currencyEnd < 0) {
            return end;
        }
        boolean isFactor = currencyEnd == endOfName
                && (surroundings.settings().impliedProducts()
                        ? isVariableAfterNumber(at)
                        : at == end && isVariable(at));
        if (isFactor) {
            return end;
        }
        tokens.skip(at, currencyEnd, true);
        return currencyEnd;
    }

    static Num valueOf(NumberLiteral literal, Surroundings surroundings) {
        int maxDigits = surroundings.settings().maxDigits();
        String digits = literal.digits();
        chargeDigits(digits.length(), surroundings);
        long scale = literal.scale();
        if (digits.length() <= Digits.IN_LONG && scale >= 0 && scale <= Digits.IN_LONG) {
            long unscaled = Long.parseLong(digits);
            return scale == 0 && unscaled < DIGITS.length
                    ? DIGITS[(int) unscaled]
                    : SmallDecimal.trimmed(unscaled, (int) scale);
        }
        int first = 0;
        int last = digits.length();
        while (first < last && digits.charAt(first) == '0') {
            first++;
        }
        for (; last > first && digits.charAt(last - 1) == '0'; last--) {
            scale--;
        }
        if (first == last) {
            return DIGITS[0];
        }
        if (last - first > maxDigits || Math.abs(scale) > 2L * maxDigits) {
            throw Arithmetic.tooManyDigits(maxDigits);
        }
        return Num.of(Arithmetic.checked(
                new BigDecimal(Digits.parse(digits.substring(first, last)), (int) scale), maxDigits));
    }

    private int radixAt(int start) {
        if (text.charAt(start) != '0' || start + 2 >= text.length()) {
            return 10;
        }
        int radix = switch (text.charAt(start + 1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 10;
        };
        char first = text.charAt(start + 2);
        // A letter that is no digit leaves room for a keyword or a currency, as in 0or or 0brl.
        return first == '_' || Character.digit(first, Math.max(radix, 10)) >= 0 ? radix : 10;
    }

    private int readInBase(int start, int radix) {
        int end = start + 2;
        StringBuilder digits = new StringBuilder();
        for (; end < text.length() && Names.isPart(text.charAt(end)); end++) {
            char c = text.charAt(end);
            if (c != '_' && (c >= 0x80 || Character.digit(c, radix) < 0)) {
                throw Failure.syntax(
                        Message.of("syntax.digit-of-base").with("digit", c).with("base", radix));
            }
            if (digits.length() == 1 && digits.charAt(0) == '0' && c != '_') {
                digits.setCharAt(0, c);
            } else if (c != '_') {
                digits.append(c);
            }
        }
        if (digits.length() == 0 || (end < text.length() && notation.startsNumber(text, end, false))) {
            throw Failure.syntax(Message.of("syntax.number-of-base").with("base", radix));
        }
        int maxDigits = surroundings.settings().maxDigits();
        if ((digits.length() - 1) * Math.log10(radix) > maxDigits) {
            throw Arithmetic.tooManyDigits(maxDigits);
        }
        chargeDigits(digits.length(), surroundings);
        BigDecimal number = new BigDecimal(Digits.parse(digits.toString(), radix));
        tokens.add(TokenType.NUMBER, start, end, Num.of(Arithmetic.checked(number, maxDigits)));
        return end;
    }
}
