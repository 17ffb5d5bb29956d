package org.abcalc.core.syntax;

/**
 * How many arguments a function takes.
 *
 * @param least the fewest
 * @param most the most, or {@link Integer#MAX_VALUE}
 */
public record Arity(int least, int most) {
    /** Tells whether the function takes so many arguments. */
    public boolean fits(int count) {
        return count >= least && count <= most;
    }

    /** Returns words such as "1 to 2 arguments". */
    public String inWords() {
        if (most == Integer.MAX_VALUE) {
            return "at least " + arguments(least);
        }
        return least == most ? arguments(most) : least + " to " + arguments(most);
    }

    private static String arguments(int count) {
        return count + (count == 1 ? " argument" : " arguments");
    }
}
