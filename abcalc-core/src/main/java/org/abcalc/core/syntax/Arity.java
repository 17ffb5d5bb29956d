package org.abcalc.core.syntax;

import org.abcalc.core.error.Message;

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
    public Message inWords() {
        if (most == Integer.MAX_VALUE) {
            return Message.of("call.arity.at-least").with("least", least);
        }
        return least == most
                ? Message.of("call.arity.exactly").with("most", most)
                : Message.of("call.arity.range").with("least", least).with("most", most);
    }
}
