package org.abcalc.core.notation.date;

import org.abcalc.core.error.Message;

/** The cause for which a date or period is refused; the reader adds the literal and the notation to the message. */
final class DateRefusal extends RuntimeException {
    final transient Message message;
    /** Takes a message that is still to be given the refused {@code text}. */
    DateRefusal(Message message) {
        super(message.code(), null, false, false);
        this.message = message;
    }

    static DateRefusal ambiguous(TemporalLiteral one, TemporalLiteral other) {
        return new DateRefusal(Message.of("date.ambiguous")
                .with("one", NeutralSpelling.of(one))
                .with("other", NeutralSpelling.of(other)));
    }
}
