package org.abcalc.core.syntax.lexer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.PercentSign;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.PeriodValue;
import org.jspecify.annotations.Nullable;

/** One pass over a text. What cannot be read becomes an ERROR token, so that editors can work on any text. */
final class LexerPass {
    private static final int MOST_ERRORS = 100;
    private static final long CHARS_PER_CHECKPOINT = 1024;
    private static final int TOKENS_WITHOUT_SHARING = 256;
    private static final int STEPS_PER_DATE = 1200;
    private static final int STEPS_PER_CHAR_OF_DATE = 80;

    private final String text;
    private final Surroundings surroundings;
    private final Notation notation;
    private final Tokens tokens;
    private final NumberLexer numbers;
    private final boolean readsCurrencyWords;
    private final boolean percentIsRemainder;
    private @Nullable DottedNames dottedNames;
    private @Nullable OperandTracker operands;
    private @Nullable Map<String, Tokens.Word> sharedWords;
    private int position;
    private int errors;
    private boolean hasPastedWords;

    /**
     * @param text the source's text, perhaps with plain signs in place of pasted ones
     * @param boundNames the keys of the names that the text binds; null to take no name for a currency before a number
     * @param splitAt the offsets of numbers whose commas are separators
     */
    LexerPass(
            Source source,
            String text,
            Surroundings surroundings,
            @Nullable Set<String> boundNames,
            @Nullable BitSet splitAt) {
        this.text = text;
        this.surroundings = surroundings;
        this.notation = surroundings.notation();
        this.tokens = new Tokens(source, text);
        this.numbers = new NumberLexer(tokens, surroundings, boundNames, splitAt);
        this.readsCurrencyWords = boundNames != null;
        this.percentIsRemainder = surroundings.settings().percentSign() == PercentSign.REMAINDER;
    }

    LexerPass read() {
        long nextCheckpoint = CHARS_PER_CHECKPOINT;
        while (position < text.length()) {
            readPlainTokens((int) Math.min(nextCheckpoint, text.length()));
            if (position < nextCheckpoint && skipBlanks()) {
                readTokenOrError();
            }
            if (position >= nextCheckpoint) {
                nextCheckpoint = position + CHARS_PER_CHECKPOINT;
                surroundings.checkpoint();
            }
        }
        tokens.add(TokenType.END, text.length(), text.length(), null);
        if (hasPastedWords) {
            PastedWords.respell(tokens, surroundings);
        }
        return this;
    }

    Tokens tokens() {
        return tokens;
    }

    void rejectGroupedExponents() {
        numbers.rejectGroupedExponents();
    }

    /** Tells whether a word after a number was read as its currency, but may be a variable of the text. */
    boolean needsBoundNames() {
        return numbers.needsBoundNames();
    }

    boolean hadErrors() {
        return errors > 0;
    }

    /** Reads on while there are only spaces, words and signs of one character, none of which can be wrong. */
    private void readPlainTokens(int limit) {
        int at = position;
        while (at < limit) {
            char c = text.charAt(at);
            if (c == ' ') {
                at++;
            } else if (isLetter(c) && !readsCurrencyWords) {
                at = readWord(at);
            } else {
                TokenType sign = Signs.alone(c, at + 1 < text.length() ? text.charAt(at + 1) : ' ');
                if (sign == null || (sign == TokenType.PERCENT && percentIsRemainder)) {
                    break;
                }
                tokens.add(sign, at, at + 1, null);
                at++;
            }
        }
        position = at;
    }

    private static boolean isLetter(char c) {
        int lower = c | ('a' - 'A');
        return lower >= 'a' && lower <= 'z';
    }

    private void readTokenOrError() {
        int start = position;
        try {
            readToken();
        } catch (CalculatorException e) {
            position = ++errors == MOST_ERRORS ? text.length() : Math.max(position, endOfWord(start));
            tokens.add(TokenType.ERROR, start, position, Failure.from(e).at(span(start)));
        }
    }

    private boolean skipBlanks() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (c == ' ' || ((c < ' ' || c > '~') && Blanks.isBlank(c))) {
                position++;
            } else if (c != '/' || !skipComment()) {
                return true;
            }
        }
        return false;
    }

    private boolean skipComment() {
        int end = Blanks.endOfComment(text, position);
        if (end == position) {
            return false;
        }
        tokens.skip(position, end, false);
        position = end;
        return true;
    }

    private void readToken() {
        char first = text.charAt(position);
        if (first >= '0' && first <= '9') {
            position = numbers.readDigits(position);
        } else if (isLetter(first) && !readsCurrencyWords) {
            position = readWord(position);
        } else if (percentIsRemainder && notation.isPercent(first)) {
            position = Signs.readRemainder(position, tokens);
        } else if (Signs.isPlain(first)) {
            position = Signs.read(position, first, notation, tokens);
        } else {
            readOtherToken();
        }
    }

    /** Reads a token whose meaning may depend on the notation, or on whether an operand is expected. */
    private void readOtherToken() {
        int c = text.codePointAt(position);
        boolean operand = wantsOperand();
        int afterNumber = numbers.read(position, c, operand);
        if (afterNumber >= 0) {
            position = afterNumber;
        } else if (Names.isStart(c)) {
            position = readWord(position);
            notePastedWord(operand);
        } else if (StringLiteral.startsAt(text, position)) {
            readString();
        } else if (!operand && numbers.startsSuperscript(position)) {
            position = numbers.readSuperscript(position);
        } else if (c == '#') {
            readDate();
        } else if (c == '[' && (operand || isFactorAfterNumber())) {
            readBracketedName();
        } else if (c == '/' && text.startsWith("*", position + 1)) {
            position = text.length();
            throw Failure.syntax(Message.of("syntax.open-comment")).fixedBy(new Replacement(position, 0, "*/"));
        } else {
            position = Signs.read(position, c, notation, tokens);
        }
    }

    /** A number has no positions, so in {@code 2[unit price]} the bracket holds a name. */
    private boolean isFactorAfterNumber() {
        return surroundings.settings().impliedProducts() && tokens.type(tokens.size() - 1) == TokenType.NUMBER;
    }

    /** A full-width {@code ａｎｄ} between operands is the keyword. {@link PastedWords} decides the other words at the end. */
    private void notePastedWord(boolean isOperand) {
        int token = tokens.size() - 1;
        if (!PastedWords.mayBeOne(tokens.word(token).spelling())) {
            return;
        }
        hasPastedWords = true;
        String plain = PastedSigns.narrow(tokens.word(token).spelling());
        TokenType keyword = TokenType.keyword(Names.key(plain));
        if (keyword != null
                && keyword.operator() != null
                && !isOperand
                && tokens.type(token - 1) != TokenType.CLOSE_BRACE) {
            tokens.respell(token, keyword, word(plain));
        }
    }

    private boolean wantsOperand() {
        if (operands == null) {
            operands = new OperandTracker(tokens);
        }
        return operands.wantsOperandAt(tokens.size());
    }

    private int readWord(int start) {
        int end = start;
        char next = text.charAt(end);
        while ((next >= 'a' && next <= 'z') || (next >= '0' && next <= '9') || next == '_') {
            next = ++end < text.length() ? text.charAt(end) : ' ';
        }
        position = end;
        Tokens.Word word;
        if (next < 0x80 && (next < 'A' || next > 'Z') && tokens.size() < TOKENS_WITHOUT_SHARING) {
            String key = text.substring(start, end);
            word = new Tokens.Word(key, key);
        } else {
            word = restOfWord(start);
        }
        addWord(start, text.startsWith(".", position) ? withDottedParts(start, word) : word);
        return position;
    }

    private Tokens.Word withDottedParts(int start, Tokens.Word first) {
        if (tokens.type(tokens.size() - 1) == TokenType.DOT) {
            return first;
        }
        if (dottedNames == null) {
            dottedNames = new DottedNames(text, surroundings);
        }
        int endOfFirst = position;
        position = dottedNames.end(start, endOfFirst);
        return position == endOfFirst ? first : word(text.substring(start, position));
    }

    private Tokens.Word restOfWord(int start) {
        boolean hasMarks = false;
        for (int next = position; next < text.length(); ) {
            int c = text.codePointAt(next);
            next += Character.charCount(c);
            if (Names.isPart(c)) {
                hasMarks |= next - position > Character.charCount(c);
                position = next;
            } else if (c < 0x80 || !Notation.isIgnorable(c)) {
                break;
            }
        }
        String spelling = text.substring(start, position);
        return word(hasMarks ? withoutMarks(spelling) : spelling);
    }

    private void addWord(int start, Tokens.Word word) {
        TokenType keyword = TokenType.keyword(word.key());
        tokens.add(
                keyword == null || tokens.type(tokens.size() - 1) == TokenType.DOT || isCall(keyword)
                        ? TokenType.NAME
                        : keyword,
                start,
                position,
                word);
    }

    /** Tells the function in {@code Mod(7; 2)} from the operator in {@code 7 mod (2)}. */
    private boolean isCall(TokenType keyword) {
        if (!keyword.mayNameFunction() || !wantsOperand()) {
            return false;
        }
        boolean mayContinue = tokens.type(tokens.size() - 1) == TokenType.CLOSE_BRACE;
        return text.startsWith("(", mayContinue ? position : Blanks.skipInLine(text, position));
    }

    private static String withoutMarks(String spelling) {
        StringBuilder visible = new StringBuilder();
        spelling.codePoints().filter(c -> !Notation.isIgnorable(c)).forEach(visible::appendCodePoint);
        return visible.toString();
    }

    /** In a long text, all uses of a name share one object. */
    private Tokens.Word word(String spelling) {
        if (tokens.size() < TOKENS_WITHOUT_SHARING) {
            return new Tokens.Word(spelling, Names.key(spelling));
        }
        if (sharedWords == null) {
            sharedWords = new HashMap<>();
        }
        return sharedWords.computeIfAbsent(spelling, name -> new Tokens.Word(name, Names.key(name)));
    }

    private void readBracketedName() {
        int start = position;
        String name =
                withoutMarks(enclosed(']', Message.of("syntax.open-name"))).strip();
        if (name.isEmpty()) {
            throw Failure.syntax(Message.of("syntax.empty-name"));
        }
        tokens.add(TokenType.NAME, start, position, word(name));
    }

    private void readString() {
        int start = position;
        StringLiteral literal = new StringLiteral(tokens.source(), start);
        position = literal.end();
        tokens.add(TokenType.STRING, start, position, literal.value());
    }

    private void readDate() {
        int start = position;
        boolean startsWithDigit = start + 1 < text.length() && Character.isDigit(text.charAt(start + 1));
        int endOfError = startsWithDigit ? -1 : CellErrors.end(text, start);
        if (endOfError >= 0) {
            position = endOfError;
            throw Failure.syntax(Message.of("syntax.cell-error").with("text", text.substring(start, position)));
        }
        String body = enclosed('#', Message.of("syntax.open-date"));
        surroundings.charge(STEPS_PER_DATE + (long) STEPS_PER_CHAR_OF_DATE * body.length());
        TemporalLiteral literal = temporal(body);
        tokens.add(TokenType.DATE, start, position, new Tokens.Moment(literal, meaning(literal)));
    }

    /** Some locales write dates with signs that count as pasted elsewhere, so the text as written comes first. */
    private TemporalLiteral temporal(String body) {
        try {
            return notation.readTemporal(body);
        } catch (CalculatorException e) {
            String plain = PastedSigns.narrow(PastedSigns.plain(body, notation));
            if (plain.equals(body)) {
                throw e;
            }
            surroundings.charge(STEPS_PER_DATE + (long) STEPS_PER_CHAR_OF_DATE * body.length());
            return notation.readTemporal(plain);
        }
    }

    private Value meaning(TemporalLiteral literal) {
        if (literal instanceof TemporalLiteral.Local local) {
            return DateValue.of(local.value());
        }
        if (literal instanceof TemporalLiteral.Zoned zoned) {
            return DateValue.of(zoned.value());
        }
        if (literal instanceof TemporalLiteral.Span span) {
            return new PeriodValue(span.months(), span.duration());
        }
        if (literal instanceof TemporalLiteral.FromNow distance) {
            return DateValue.of(surroundings.now()).plus(new PeriodValue(distance.months(), distance.duration()));
        }
        int days = ((TemporalLiteral.FromToday) literal).days();
        return DateValue.of(surroundings.now().toLocalDate().plusDays(days).atStartOfDay());
    }

    /** Passes the opening mark and all up to the closing one, and returns what is written between them. */
    private String enclosed(char closing, Message ifNotClosed) {
        int start = position;
        String written = tokens.source().text();
        // After a plain opening mark, a full-width closing one is content.
        int close = (written.charAt(start) == text.charAt(start) ? written : text).indexOf(closing, start + 1);
        position = close < 0 ? text.length() : close + 1;
        if (close < 0) {
            throw Failure.syntax(ifNotClosed).fixedBy(new Replacement(position, 0, String.valueOf(closing)));
        }
        return written.substring(start + 1, close);
    }

    /** Returns where to go on after an error: past the rest of a malformed number, or else one code point. */
    private int endOfWord(int start) {
        int end = start + Character.charCount(text.codePointAt(start));
        boolean isNumber = Character.isDigit(text.codePointAt(start));
        while (isNumber && end < text.length()) {
            char c = text.charAt(end);
            boolean joinsDigits = (".,'’".indexOf(c) >= 0 || Character.isSpaceChar(c))
                    && end + 1 < text.length()
                    && Character.isDigit(text.charAt(end + 1));
            if (!joinsDigits && !Names.isPart(c)) {
                break;
            }
            end++;
        }
        return end;
    }

    private Span span(int start) {
        return tokens.source().span(start, position);
    }
}
