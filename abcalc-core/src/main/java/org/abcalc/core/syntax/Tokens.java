package org.abcalc.core.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.abcalc.Value;
import org.abcalc.core.math.Failure;
import org.abcalc.core.notation.TemporalLiteral;
import org.jspecify.annotations.Nullable;

/** The tokens of a text, ending in {@link TokenType#END}. They are kept in arrays, since a text may have millions. */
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

    private final Source source;
    private TokenType[] types;
    private int[] bounds;
    private @Nullable Object[] contents;
    private int size;

    final List<Skipped> skipped = new ArrayList<>(0);

    /** The NUMBER tokens whose commas might also be separators. */
    final List<Integer> commaGrouped = new ArrayList<>(0);

    /** The names that were read as a currency with a number, but would be variables if the host had them. */
    final List<String> currencyNames = new ArrayList<>(0);

    Tokens(Source source) {
        this.source = source;
        int capacity = Math.min(source.text().length() / 3 + 4, 4096);
        types = new TokenType[capacity];
        bounds = new int[2 * capacity];
        contents = new Object[capacity];
    }

    void add(TokenType type, int start, int end, @Nullable Object content) {
        if (size == types.length) {
            int capacity = Math.min(2 * size, source.text().length() + 2);
            types = Arrays.copyOf(types, capacity);
            bounds = Arrays.copyOf(bounds, 2 * capacity);
            contents = Arrays.copyOf(contents, capacity);
        }
        types[size] = type;
        bounds[2 * size] = start;
        bounds[2 * size + 1] = end;
        if (content != null) {
            contents[size] = content;
        }
        size++;
    }

    /** Turns a token into an error, for the parser to report when it gets there. */
    void reject(int index, Failure failure) {
        types[index] = TokenType.ERROR;
        contents[index] = failure.at(span(index));
    }

    /** Returns the text. */
    public Source source() {
        return source;
    }

    /** Returns the number of tokens. */
    public int size() {
        return size;
    }

    /** Returns a token's type; {@link TokenType#END} outside the text, on either side. */
    public TokenType type(int index) {
        return index >= 0 && index < size ? types[index] : TokenType.END;
    }

    /** Returns the index of a token's first char. */
    public int start(int index) {
        return bounds[2 * index];
    }

    /** Returns the index after a token's last char. */
    public int end(int index) {
        return bounds[2 * index + 1];
    }

    /** Returns a token's stretch. */
    public Span span(int index) {
        return source.span(start(index), end(index));
    }

    /** Returns what a token holds: a value, a {@link Word}, a {@link Moment}, an operator, a degree or a failure. */
    public <T> T content(int index, Class<T> type) {
        return type.cast(Objects.requireNonNull(contents[index]));
    }

    boolean hasContent(int index) {
        return contents[index] != null;
    }

    /** Tells whether a token is a name, or a keyword that is spelled as a word. */
    public boolean holdsWord(int index) {
        return contents[index] instanceof Word;
    }

    /** Returns the name of a NAME token. */
    public Word word(int index) {
        return content(index, Word.class);
    }

    /** Tells whether nothing stands between a token and the one before it. */
    public boolean touchesPrevious(int index) {
        return index > 0 && index < size && end(index - 1) == start(index);
    }

    /** Returns the comments and currencies, in order. */
    public List<Skipped> skipped() {
        return skipped;
    }

    /** Returns the names that were read as a currency with a number, but that a host's variable would win over. */
    public List<String> currencyNames() {
        return currencyNames;
    }
}
