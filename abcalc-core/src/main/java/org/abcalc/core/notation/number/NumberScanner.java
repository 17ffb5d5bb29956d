package org.abcalc.core.notation.number;

import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.locale.Characters;
import org.abcalc.core.notation.number.Separators.Grouping;
import org.jspecify.annotations.Nullable;

/** Reads one unsigned decimal literal. It asks for the locale's symbols only when it meets a possible separator. */
final class NumberScanner {
    private static final long LARGEST_EXPONENT = 1_000_000_000_000_000L;

    private final NumberNotation notation;
    private final String text;
    private final int start;
    private final boolean commasGroup;
    private final StringBuilder digits = new StringBuilder();
    private @Nullable Separators separators;
    private int at;
    private boolean grouped;
    private boolean commaGrouped;
    private boolean zeroLedGroup;
    private boolean sawSeparator;

    private NumberScanner(NumberNotation notation, String text, int start, boolean commasGroup) {
        this.notation = notation;
        this.text = text;
        this.start = start;
        this.commasGroup = commasGroup;
        this.at = start;
    }

    static NumberLiteral scan(NumberNotation notation, String text, int start, boolean commasGroup) {
        NumberScanner scanner = new NumberScanner(notation, text, start, commasGroup);
        NumberLiteral literal = scanner.literal();
        Separators money = scanner.sawSeparator ? notation.symbols().money() : null;
        if (money != null) {
            NumberScanner other = new NumberScanner(notation, text, start, commasGroup);
            other.separators = money;
            NumberLiteral sum = other.literal();
            if (sum != null && other.hasCurrency()) {
                return scanner.choose(literal, sum);
            }
        }
        if (literal == null) {
            throw scanner.malformed();
        }
        if (text.charAt(start) == '.' && start > 0 && Character.isLetter(text.charAt(start - 1))) {
            scanner.refuseDotAfterCurrency();
        }
        return literal;
    }

    /** Between the readings as a plain number and as money, takes the one that explains more of the text. */
    private NumberLiteral choose(@Nullable NumberLiteral plain, NumberLiteral sum) {
        if (plain == null || plain.end() < sum.end()) {
            return sum;
        }
        if (plain.end() == sum.end() && plain.scale() != sum.scale()) {
            throw Failure.syntax(Message.of("number.ambiguous-money")
                    .with("text", written())
                    .with("notation", notation.description()));
        }
        return plain;
    }

    /** People write Rs.50 for fifty rupees, and USD.50 for fifty cents. */
    private void refuseDotAfterCurrency() {
        if (notation.currencySigns().endsAt(text, start)) {
            throw Failure.syntax(Message.of("number.ambiguous-dot")
                    .with("text", written())
                    .with("notation", notation.description()));
        }
    }

    private boolean hasCurrency() {
        int before = start;
        while (before > 0 && isBetweenCurrencyAndDigits(text.charAt(before - 1))) {
            before--;
        }
        return notation.currencySigns().endsAt(text, before)
                || notation.currencyEnd(text, Characters.skipSpaces(text, at)) >= 0;
    }

    private boolean isBetweenCurrencyAndDigits(char c) {
        return Characters.isSpace(c) || Characters.isIgnorable(c) || notation.isMinus(c);
    }

    /** Returns null if a separator is out of place. */
    private @Nullable NumberLiteral literal() {
        int whole = readDigits();
        if (whole > 0 && atSeparator() && separators().isGroup(text.charAt(at)) && !readGroups(whole)) {
            return null;
        }
        long scale = 0;
        if (atSeparator() && separators().isDecimal(text.charAt(at))) {
            at++;
            scale = readDigits();
        } else if (atFinalPoint()) {
            at++;
        }
        if (digits.length() == 0) {
            return null;
        }
        scale -= readExponent();
        if (atSeparator() && !mayFollow(text.charAt(at))) {
            return null;
        }
        return new NumberLiteral(at, digits.toString(), scale, grouped, commaGrouped, zeroLedGroup);
    }

    /** Whether a character between this number and another digit is the lexer's business. */
    private boolean mayFollow(char c) {
        if (separators().isDecimal(c)) {
            return false;
        }
        return c == ','
                || Characters.isBlank(c)
                || !(c == '.' || Characters.isApostrophe(c) || separators().isGroup(c));
    }

    private Separators separators() {
        if (separators == null) {
            separators = notation.symbols().separators();
            sawSeparator = true;
        }
        return separators;
    }

    /** Whether the next character could be a separator in some locale, and has a digit after it. */
    private boolean atSeparator() {
        return at < text.length() && notation.maySeparate(text.charAt(at)) && digitFollows(at + 1);
    }

    private boolean atFinalPoint() {
        int c = Characters.at(text, at);
        return (c == '.' || c == '\u066B')
                && Characters.at(text, at + 1) != '.'
                && separators().isDecimal(c);
    }

    private boolean digitFollows(int index) {
        int i = skipFillers(index);
        // In Max(1,_2) the underscore starts a name.
        boolean name = i > index && text.charAt(index - 1) == ',' && text.charAt(index) == '_';
        return notation.digit(Characters.at(text, i)) >= 0
                && (!name || separators().isDecimal(','));
    }

    private int skipFillers(int index) {
        int i = index;
        while (i < text.length() && (text.charAt(i) == '_' || Characters.isIgnorable(text.charAt(i)))) {
            i++;
        }
        return i;
    }

    /** Appends a run of digits, and returns how many there were. */
    private int readDigits() {
        int before = digits.length();
        while (true) {
            int next = skipFillers(at);
            int c = Characters.at(text, next);
            int digit = notation.digit(c);
            if (digit < 0) {
                while (Characters.at(text, at) == '_') {
                    at++;
                }
                return digits.length() - before;
            }
            digits.append((char) ('0' + digit));
            at = next + Character.charCount(c);
        }
    }

    /** Reads the groups after the first, if they are well formed. Returns false if they must be refused. */
    private boolean readGroups(int first) {
        char separator = text.charAt(at);
        if (separator == ',' && !commasGroup) {
            return true;
        }
        int firstEnd = at;
        int count = 0;
        int last = 0;
        int middle = 0;
        boolean even = true;
        while (atSeparator() && Separators.alike(separator, text.charAt(at))) {
            even &= count < 2 || middle == last;
            middle = last;
            at++;
            last = readDigits();
            zeroLedGroup |= digits.charAt(digits.length() - last) == '0';
            count++;
        }
        if (even && digits.charAt(0) != '0' && fits(first, middle, last)) {
            grouped = true;
            commaGrouped = separator == ',';
            return true;
        }
        at = firstEnd;
        digits.setLength(first);
        zeroLedGroup = false;
        // Refusing a long run of spaced digits at once keeps the lexer from walking it again for each group.
        return separator == ',' || (Characters.isBlank(separator) && count == 1);
    }

    private boolean fits(int first, int middle, int last) {
        for (Grouping sizes : separators().groupings()) {
            if (last == sizes.last() && first <= sizes.others() && (middle == 0 || middle == sizes.others())) {
                return true;
            }
        }
        return false;
    }

    private long readExponent() {
        int c = Characters.at(text, at);
        if (c != 'e' && c != 'E') {
            return 0;
        }
        int next = skipFillers(at + 1);
        int sign = Characters.at(text, next);
        boolean negative = sign == '-' || sign == Characters.MINUS;
        if (negative || sign == '+') {
            next++;
        }
        if (!digitFollows(next)) {
            return 0;
        }
        at = next;
        int mantissa = digits.length();
        readDigits();
        long exponent = 0;
        for (int i = mantissa; i < digits.length(); i++) {
            exponent = Math.min(LARGEST_EXPONENT, exponent * 10 + digits.charAt(i) - '0');
        }
        digits.setLength(mantissa);
        return negative ? -exponent : exponent;
    }

    private CalculatorException malformed() {

        if (at >= text.length() || !atSeparator()) {
            return malformed(Message.of("number.malformed"));
        }
        char found = text.charAt(at);
        Message name = Characters.isBlank(found)
                ? Message.of("text.space")
                : Message.of("text.quoted").with("text", found);
        char decimal = separators().decimals().charAt(0);
        if (separators().isDecimal(found)) {
            Message fix = found == ',' ? Message.of("advice.separate-numbers") : Message.of("advice.remove-one");
            return malformed(Message.of("number.second-decimal-separator")
                    .with("separator", name)
                    .then(fix));
        }
        if (separators().isGroup(found)) {
            return malformed(
                    Message.of("number.bad-groups").with("separator", name).with("decimal", decimal));
        }
        return malformed(
                Message.of("number.foreign-separator").with("separator", name).with("decimal", decimal));
    }

    private Failure malformed(Message message) {
        return Failure.syntax(message.with("text", written()).with("notation", notation.description()));
    }

    /** The run of digits and separators that the literal starts. */
    private String written() {
        int end = at;
        while (end < Math.min(text.length(), at + 2 * Characters.LONGEST_QUOTE)
                && (notation.digit(text.codePointAt(end)) >= 0
                        || (notation.maySeparate(text.charAt(end)) && digitFollows(end + 1)))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return Characters.shorten(text.substring(start, end));
    }
}
