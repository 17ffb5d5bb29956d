package org.abcalc.functions.text;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.function.Function;
import org.abcalc.Budget;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.BoundedCache;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Runs the regular expression of argument 1 over the text of argument 0, on RE2/J. */
final class Regex {
    private static final int LARGEST_CACHED = 300;
    private static final int BYTES_PER_INSTRUCTION = 200;
    private static final int STEPS_PER_SEARCH = 40;
    private static final int STEPS_PER_PIECE = 8;
    private static final BoundedCache<String, Pattern> PATTERNS = new BoundedCache<>(64);

    private Regex() {}

    static boolean matches(Call call) {
        return run(call, Matcher::find);
    }

    static @Nullable String extract(Call call) {
        return Regex.<@Nullable String>run(call, matcher -> {
            int group = Values.within(call, 2, 0, matcher.groupCount());
            return matcher.find() ? matcher.group(group) : null;
        });
    }

    static String replace(Call call) {
        return run(call, matcher -> replaceAll(call, matcher));
    }

    private static String replaceAll(Call call, Matcher matcher) {
        String text = call.asString(0);
        Pattern pattern = matcher.pattern();
        List<Replacement.Piece> pieces = Replacement.parse(call, pattern.groupCount(), pattern.namedGroups());
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int from = 0;
        while (from <= text.length() && matcher.find(from)) {
            call.charge(STEPS_PER_SEARCH + (long) STEPS_PER_PIECE * pieces.size());
            append(call, result, text, copied, matcher.start());
            for (Replacement.Piece piece : pieces) {
                append(call, result, piece.text(), 0, piece.text().length());
                if (piece.group() >= 0 && matcher.start(piece.group()) >= 0) {
                    append(call, result, text, matcher.start(piece.group()), matcher.end(piece.group()));
                }
            }
            copied = matcher.end();
            from = copied;
            if (matcher.start() == copied) {
                from += copied < text.length() ? Character.charCount(text.codePointAt(copied)) : 1;
            }
        }
        append(call, result, text, copied, text.length());
        return result.toString();
    }

    private static void append(Call call, StringBuilder result, String text, int from, int to) {
        Allocations.text(call, to - from);
        result.append(text, from, to);
    }

    private static <T extends @Nullable Object> T run(Call call, Function<Matcher, T> job) {
        RegexCheck.Admitted admitted = RegexCheck.admit(call, call.asString(1));
        String regex = admitted.regex();
        try {
            Pattern pattern = admitted.size() + regex.length() <= LARGEST_CACHED
                    ? PATTERNS.get(regex, Pattern::compile)
                    : Pattern.compile(regex);
            // Each instruction can have a thread, which holds and copies the places of all groups.
            long instructions = pattern.programSize();
            long groups = pattern.groupCount();
            call.reserve(instructions * (BYTES_PER_INSTRUCTION + 16 * groups));
            call.charge(instructions * groups);
            long stepsPerRead = 2 + instructions + instructions * groups / 32;
            return job.apply(pattern.matcher(new MeteredText(call.asString(0), stepsPerRead, call)));
        } catch (PatternSyntaxException e) {
            throw Complaints.invalid(call, 1, RegexMistakes.complaint(e));
        } catch (StackOverflowError e) {
            // RE2/J recurses along a chain of optional parts.
            throw Failure.limit(Message.of("regex.too-intricate"));
        }
    }

    /** Charges for each character that RE2/J reads, so that a search pays for what it does and can be stopped. */
    private record MeteredText(String text, long stepsPerRead, Budget budget) implements CharSequence {
        @Override
        public char charAt(int index) {
            budget.charge(stepsPerRead);
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            Allocations.text(budget, end - start);
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
