package org.abcalc.core.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.abcalc.Budget;
import org.abcalc.Value;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A string. Joining makes a rope that is flattened when it is read, so building text in a loop takes linear time. */
public final class Text extends CountedValue {
    /** What a {@code char} counts toward the memory limit: itself, and room for a rope's nodes or for printing. */
    public static final int BYTES_PER_CHAR = 4;

    private static final long serialVersionUID = 1L;
    private static final int CHARS_PER_PIECE = 64;
    private static final int CHARS_PER_STEP = 8;
    private static final int UNCOUNTED = -1;

    // A String or a Joined. Threads may race to flatten it or to count; they all write the same.
    private Object content;
    private int codePoints;
    private final int chars;

    private record Joined(Text left, Text right, int pieces) {}

    /** Creates the string. */
    public Text(String string) {
        this(string, string.length(), UNCOUNTED);
    }

    private Text(Object content, int chars, int codePoints) {
        this.content = content;
        this.chars = chars;
        this.codePoints = codePoints;
    }

    /** Returns a string or a char as a string. */
    public static Text of(Value text) {
        return text instanceof Text string ? string : new Text(text.asString());
    }

    /** Returns this text followed by another, within the limits. */
    public Text join(Text right, Context context) {
        long length = (long) chars + right.chars;
        Limits.checkSize(length * BYTES_PER_CHAR, context.settings());
        if (length > Integer.MAX_VALUE - CHARS_PER_PIECE) {
            throw Limits.tooLarge(context.settings());
        }
        // A rope adds up the code points of its parts, which is wrong if the seam splits a surrogate pair.
        if (length <= CHARS_PER_PIECE || endsInHighSurrogate() || right.chars == 0) {
            return new Text(read(context).concat(right.read(context)));
        }
        int pieces = pieces() + right.pieces();
        Text joined = new Text(new Joined(this, right, pieces), (int) length, count(context) + right.count(context));
        if (pieces > length / CHARS_PER_PIECE || right.endsInHighSurrogate()) {
            joined.read(context);
        }
        return joined;
    }

    private boolean endsInHighSurrogate() {
        return content instanceof String string && chars > 0 && Character.isHighSurrogate(string.charAt(chars - 1));
    }

    /** Tells whether flattening or counting it would still be charged. */
    boolean isUnsettled() {
        return !isShort() && (content instanceof Joined || codePoints == UNCOUNTED);
    }

    void settle() {
        asString();
        size();
    }

    private int pieces() {
        return content instanceof Joined joined ? joined.pieces : 1;
    }

    /** Returns the length in {@code char}s. */
    public int chars() {
        return chars;
    }

    /** Tells whether it is in one piece, and so short that it needs no charge for reading it or holding it. */
    public boolean isShort() {
        return chars <= Costs.SHORT_CHARS;
    }

    /** Tells whether a string of this UTF-16 length would be short. */
    public static boolean isShort(int chars) {
        return chars <= Costs.SHORT_CHARS;
    }

    /** Returns the length in code points, charging if those of a long text have to be counted. */
    public int count(Budget budget) {
        if (codePoints == UNCOUNTED && !isShort()) {
            budget.charge(chars / CHARS_PER_STEP);
        }
        return size();
    }

    /** Returns the string, charging for one pass over it unless it is short. */
    public String read(Context context) {
        if (!isShort()) {
            context.charge(chars / CHARS_PER_STEP);
        }
        return flat(context);
    }

    /** Returns the string, charging only if it has to be flattened. */
    public String flat(Context context) {
        if (content instanceof Joined joined) {
            context.charge(chars / CHARS_PER_STEP + 4L * joined.pieces);
        }
        return asString();
    }

    @Override
    public Kind kind() {
        return Kind.STRING;
    }

    @Override
    public int size() {
        if (codePoints == UNCOUNTED) {
            codePoints = asString().codePointCount(0, chars);
        }
        return codePoints;
    }

    @Override
    public String asString() {
        return content instanceof String string ? string : flatten();
    }

    private String flatten() {
        List<String> pieces = new ArrayList<>(pieces());
        Deque<Text> waiting = new ArrayDeque<>();
        waiting.push(this);
        while (!waiting.isEmpty()) {
            Object next = waiting.pop().content;
            if (next instanceof Joined joined) {
                waiting.push(joined.right);
                waiting.push(joined.left);
            } else {
                pieces.add((String) next);
            }
        }
        // Unlike a builder, this allocates the string once.
        String string = String.join("", pieces);
        content = string;
        return string;
    }

    @Override
    public Object toJava() {
        return asString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && chars == text.chars && asString().equals(text.asString());
    }

    @Override
    public int hashCode() {
        return asString().hashCode();
    }

    @Override
    public String toString() {
        return Printer.neutral(this);
    }

    private Object writeReplace() {
        return new Text(asString());
    }

    @Override
    public long bytes() {
        return Sizes.CONTAINER + (long) BYTES_PER_CHAR * chars;
    }
}
