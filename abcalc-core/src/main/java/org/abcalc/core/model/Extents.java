package org.abcalc.core.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.Tokens;

/** Finds where a formula begins and ends in its text. The syntax tree leaves out a currency beside a number. */
final class Extents {
    private final Tokens tokens;
    private final NavigableMap<Integer, Tokens.Skipped> currencies = new TreeMap<>();

    Extents(Tokens tokens) {
        this.tokens = tokens;
        for (Tokens.Skipped skipped : tokens.skipped()) {
            if (skipped.isCurrency()) {
                currencies.put(skipped.start(), skipped);
            }
        }
    }

    /** Returns a stretch of whole tokens, with the currencies at its ends. */
    Span of(int start, int end) {
        if (currencies.isEmpty()) {
            return tokens.source().span(start, end);
        }
        int first = TokenOutline.firstEndingAfter(tokens, start);
        int gapStart = first == 0 ? 0 : Math.min(start, tokens.end(first - 1));
        int gapEnd = Math.max(end, tokens.start(TokenOutline.firstEndingAfter(tokens, end)));
        Map.Entry<Integer, Tokens.Skipped> before =
                currencies.subMap(gapStart, true, start, false).firstEntry();
        Map.Entry<Integer, Tokens.Skipped> after =
                currencies.subMap(end, true, gapEnd, false).lastEntry();
        return tokens.source()
                .span(
                        before == null ? start : before.getKey(),
                        after == null ? end : after.getValue().end());
    }
}
