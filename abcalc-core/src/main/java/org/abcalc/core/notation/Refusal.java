package org.abcalc.core.notation;

/** The cause for which a date or period is refused; the reader adds the literal and the notation to the message. */
final class Refusal extends RuntimeException {
    Refusal(String cause) {
        super(cause, null, false, false);
    }

    static Refusal ambiguous(TemporalLiteral one, TemporalLiteral other) {
        return new Refusal("it could mean #" + Notation.neutral(one) + "# or #" + Notation.neutral(other)
                + "#, so write one of those");
    }
}
