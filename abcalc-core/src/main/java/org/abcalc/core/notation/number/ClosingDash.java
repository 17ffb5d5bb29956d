package org.abcalc.core.notation.number;

/** The dash that closes a round amount: {@code 80.-} in Switzerland, {@code 80,–} in Germany, {@code 900/-} in India. */
final class ClosingDash {
    private static final String DASHES = "-−‐‑‒–—―﹣－";

    private ClosingDash() {}

    /** Returns the index after the dash, or the two, that close a literal; or -1. */
    static int end(NumberNotation notation, String text, NumberLiteral literal) {
        int end = literal.end();
        // The scanner takes a final point into the literal, and leaves any other separator.
        boolean hasPoint = text.charAt(end - 1) == '.' || text.charAt(end - 1) == '\u066B';
        int dash = hasPoint ? end : end + 1;
        if (!isDash(text, dash)) {
            return -1;
        }
        char mark = text.charAt(dash - 1);
        boolean closes = mark == '/'
                || (literal.scale() == 0
                        && notation.maySeparate(mark)
                        && notation.symbols().separators().isDecimal(mark));
        if (!closes) {
            return -1;
        }
        return isDash(text, dash + 1) ? dash + 2 : dash + 1;
    }

    static boolean isDash(String text, int at) {
        return at < text.length() && DASHES.indexOf(text.charAt(at)) >= 0;
    }
}
