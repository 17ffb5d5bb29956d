package org.abcalc.core.notation.date;

/** The cause for which a date or period is refused; the reader adds the literal and the notation to the message. */
final class DateRefusal extends RuntimeException {
    DateRefusal(String cause) {
        super(cause, null, false, false);
    }

    static DateRefusal ambiguous(TemporalLiteral one, TemporalLiteral other) {
        return new DateRefusal("it could mean #" + NeutralSpelling.of(one) + "# or #" + NeutralSpelling.of(other)
                + "#, so write one of those");
    }
}
