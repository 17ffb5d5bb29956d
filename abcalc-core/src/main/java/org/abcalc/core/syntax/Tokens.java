package org.abcalc.core.syntax;

import java.util.Arrays;
import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.operator.Operator;
import org.jspecify.annotations.Nullable;

/** The tokens of a text, ending in {@link TokenType#END}. They are kept in a table, since a text may have millions. */
public final class Tokens {
    /**
     * What a NAME token holds.
     *
     * @param spelling the name as written, without square brackets
     * @param key the name in the form that ignores letter case
     */
    public record Word(String spelling, String key) {}

    /**
     * What a DATE token holds.
     *
     * @param literal what was written
     * @param value what that means at the moment of reading
     */
    public record Moment(TemporalLiteral literal, Value value) {}

    /**
     * A stretch that the parser does not see.
     *
     * @param start the index of its first char
     * @param end the index after its last char
     * @param isCurrency true for a currency beside a number, false for a comment
     */
    public record Skipped(int start, int end, boolean isCurrency) {}

    private static final TokenType[] TYPES = TokenType.values();

    // The fields of a token in the table.
    private static final int TYPE = 0;
    private static final int START = 1;
    private static final int END = 2;
    private static final int CONTENT = 3;
    private static final int FIELDS = 4;

    private static final int NO_CONTENT = -1;
    private static final int MOST_ROOM = 1024;
    private static final int MOST_GROWTH = 8;

    private final Source source;
    private final String plainText;
    private final Chunks<Object> contents;
    private int[] table;
    private int size;

    // Most texts have none of these.
    private List<Skipped> skipped = List.of();
    private List<Integer> commaGrouped = List.of();
    private List<String> currencyNames = List.of();
    private List<String> namesReadAsMoney = List.of();

    /** Starts an empty table, for the lexer to fill. */
    public Tokens(Source source, String plainText) {
        this.source = source;
        this.plainText = plainText;
        int room = Math.min(source.text().length() / 3 + 3, MOST_ROOM);
        table = new int[FIELDS * room];
        contents = new Chunks<>(room / 2 + 1);
    }

    /** Adds a token at the end. */
    @SuppressWarnings("EnumOrdinal") // The table lives no longer than the enum does.
    public void add(TokenType type, int start, int end, @Nullable Object content) {
        int at = FIELDS * size;
        if (at == table.length) {
            grow(start);
        }
        table[at + TYPE] = type.ordinal();
        table[at + START] = start;
        table[at + END] = end;
        table[at + CONTENT] = content == null ? NO_CONTENT : keep(content);
        size++;
    }

    /** Makes room for the rest of the text, guessing within bounds that it is as dense as what has been read. */
    private void grow(int read) {
        int length = source.text().length();
        long expected = Math.max((long) size * length / (read + 1) * 9 / 8, size + size / 2 + 2L);
        // A superscript is two tokens, even if it is one char.
        long most = Math.min((long) MOST_GROWTH * size, 2L * length + 2);
        table = Arrays.copyOf(table, Math.toIntExact(FIELDS * Math.min(expected, most)));
    }

    private int keep(Object content) {
        contents.add(content);
        return contents.size() - 1;
    }

    /** Turns a token into an error, for the parser to report when it gets there. */
    public void reject(int index, Failure failure) {
        respell(index, TokenType.ERROR, failure.at(span(index)));
    }

    /** Gives a token another meaning. */
    @SuppressWarnings("EnumOrdinal")
    public void respell(int index, TokenType type, Object content) {
        table[FIELDS * index + TYPE] = type.ordinal();
        table[FIELDS * index + CONTENT] = keep(content);
    }

    /** Notes a comment or a currency. */
    public void skip(int start, int end, boolean isCurrency) {
        skipped = with(skipped, new Skipped(start, end, isCurrency));
    }

    /** Notes that the commas of the latest number might also be separators. */
    public void noteCommaGrouped() {
        commaGrouped = with(commaGrouped, size - 1);
    }

    /** Notes a name, such as {@code R5}, that was read as money although the host may have such a variable. */
    public void noteNameReadAsMoney(String name) {
        namesReadAsMoney = with(namesReadAsMoney, name);
        currencyNames = with(currencyNames, name);
    }

    /** Notes a name, such as {@code π}, that was read as another word although the host may have such a variable. */
    public void noteNameReadAsWord(String name) {
        currencyNames = with(currencyNames, name);
    }

    private static <E> List<E> with(List<E> list, E item) {
        List<E> growing = list.isEmpty() ? new Chunks<>(2) : list;
        growing.add(item);
        return growing;
    }

    /** Returns the NUMBER tokens whose commas might also be separators. */
    public List<Integer> commaGrouped() {
        return commaGrouped;
    }

    /** Returns the text. */
    public Source source() {
        return source;
    }

    /** Returns the text with plain signs in place of pasted ones, at the same offsets. */
    public String plainText() {
        return plainText;
    }

    /** Returns a token's stretch of the {@link #plainText}. */
    public String plainText(int index) {
        return plainText.substring(start(index), end(index));
    }

    /** Tells whether a token is the power sign that a superscript implies, which takes no room in the text. */
    public boolean isImplied(int index) {
        return type(index) == TokenType.POWER && start(index) == end(index);
    }

    /** Tells whether a token is an {@code =} before or after the whole text, where it means nothing. */
    public boolean framesText(int index) {
        return type(index) == TokenType.EQUALS_SIGN && (index == 0 || index == size - 2);
    }

    /** Tells whether a token is the second half of {@code ++}, and is not the sign of a number. */
    public boolean doublesPlus(int index) {
        return type(index) == TokenType.PLUS
                && type(index - 1) == TokenType.PLUS
                && touchesPrevious(index)
                && type(index + 1) != TokenType.NUMBER;
    }

    /** Returns the number of tokens. */
    public int size() {
        return size;
    }

    /** Returns a token's type; {@link TokenType#END} outside the text, on either side. */
    public TokenType type(int index) {
        return index >= 0 && index < size ? TYPES[table[FIELDS * index + TYPE]] : TokenType.END;
    }

    /** Returns the index of a token's first char. */
    public int start(int index) {
        return table[FIELDS * index + START];
    }

    /** Returns the index after a token's last char. */
    public int end(int index) {
        return table[FIELDS * index + END];
    }

    /** Returns a token's stretch. */
    public Span span(int index) {
        return source.span(start(index), end(index));
    }

    /** Returns what a token holds: a value, a {@link Word}, a {@link Moment}, an operator, a degree or a failure. */
    public <T> T content(int index, Class<T> type) {
        return type.cast(contents.get(table[FIELDS * index + CONTENT]));
    }

    /** Tells whether a token holds anything beside its type. */
    public boolean hasContent(int index) {
        return table[FIELDS * index + CONTENT] != NO_CONTENT;
    }

    /** Tells whether a token is a name, or a keyword that is spelled as a word. */
    public boolean holdsWord(int index) {
        return hasContent(index) && content(index, Object.class) instanceof Word;
    }

    /** Returns the name of a NAME token. */
    public Word word(int index) {
        return (Word) contents.get(table[FIELDS * index + CONTENT]);
    }

    /** Returns the left-to-right binary operator that starts at a token, if one does. {@code not in} takes two tokens. */
    public @Nullable Operator operator(int index, boolean equalsAssigns) {
        TokenType type = type(index);
        if (type == TokenType.NOT) {
            TokenType next = type(index + 1);
            return next == TokenType.IN ? Operator.NOT_IN : next == TokenType.LIKE ? Operator.NOT_LIKE : null;
        }
        return type == TokenType.EQUALS_SIGN && !equalsAssigns && index != size - 2 ? Operator.EQUAL : type.operator();
    }

    /** Tells whether nothing stands between a token and the one before it. */
    public boolean touchesPrevious(int index) {
        return index > 0 && index < size && end(index - 1) == start(index);
    }

    /** Returns the end of the token before this one, or 0 at the first. */
    public int endBefore(int index) {
        return index == 0 ? 0 : end(index - 1);
    }

    /** Tells whether a line ends between a token and the one before it. */
    public boolean startsLine(int index) {
        return plainText.substring(endBefore(index), start(index)).chars().anyMatch(Span::isLineBreak);
    }

    /** Returns the comments and currencies, in order. */
    public List<Skipped> skipped() {
        return skipped;
    }

    /** Returns the names that were read as money or as another word. If the host has one, the text must be read again. */
    public List<String> currencyNames() {
        return currencyNames;
    }

    /** Returns those of the {@link #currencyNames} that were read as money. */
    public List<String> namesReadAsMoney() {
        return namesReadAsMoney;
    }
}
