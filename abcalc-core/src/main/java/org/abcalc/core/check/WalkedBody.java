package org.abcalc.core.check;

import java.util.function.Supplier;
import org.abcalc.core.check.shape.KindRules;
import org.abcalc.core.check.warning.CheckedText;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * The text or function body that a walk is in, and why it is walked. Problems are reported through it.
 *
 * @param analysis the analysis that walks it
 * @param source the text that it stands in
 * @param purpose what the walk as a whole is for
 * @param isCalled whether it is followed from a call, so that its kinds hold for that call alone
 * @param outsideCall for a function of the session or of a library, where the checked text leads to it
 */
record WalkedBody(
        KindAnalysis analysis,
        Source source,
        Purpose purpose,
        boolean isCalled,
        @Nullable OutsideCall outsideCall) implements CheckedText {
    enum Purpose {
        /** To follow the text from its start. */
        RUN,
        /** To look at a function for any arguments, whether or not it is called. */
        ANY_CALL,
        /** The same, for a function that is called somewhere, but whose call was not followed. */
        SKIPPED_CALL,
        /** To find what the recursive calls of a function give. */
        RECURSIVE_CALL
    }

    /** A function from outside the text, and the call in the text that leads to it. */
    record OutsideCall(String name, boolean isLibrary, Span call) {}

    @Override
    public Environment environment() {
        return analysis.environment;
    }

    boolean isLibrary() {
        return outsideCall != null && outsideCall.isLibrary();
    }

    /** Tells whether what happens here may happen when the text runs. */
    boolean mayRun() {
        return purpose == Purpose.RUN || purpose == Purpose.SKIPPED_CALL;
    }

    /** Tells whether this is the top level, or one of the text's functions walked for any arguments. */
    boolean isOwnText() {
        return !isCalled && outsideCall == null;
    }

    /** Returns the place in the checked text that stands for a stretch of this body. */
    Span shown(Span place) {
        return outsideCall == null ? place : outsideCall.call();
    }

    /** Returns the offset in the checked text that stands for an expression of this body. */
    int offset(Expr expr) {
        return outsideCall == null ? expr.start() : outsideCall.call().offset();
    }

    /** Reports what an outcome complains of, and returns its kinds. */
    int checked(KindRules.Outcome outcome, Expr place) {
        return checked(outcome, place.start(), place.end());
    }

    int checked(KindRules.Outcome outcome, int start, int end) {
        Message complaint = outcome.complaint();
        if (complaint != null) {
            mismatch(span(start, end), outcome.isSure(), () -> Failure.type(complaint));
        }
        return outcome.kinds();
    }

    /** Reports a TYPE failure: as an error if every run ends in it, and else as a warning. */
    void mismatch(Span place, boolean isSure, Supplier<Failure> failure) {
        boolean isError = isSure && purpose == WalkedBody.Purpose.RUN && analysis.flow.isCertain();
        // A function may well test the kind of its argument, so one call's kinds are no ground for a warning.
        if (isError || isOwnText()) {
            report(place, "type", isError, failure);
        }
    }

    /** Warns of what is valid but hardly meant, once for all calls. */
    @Override
    public void warn(Span place, Supplier<Failure> warning) {
        if (isOwnText()) {
            report(place, "trap", false, warning);
        }
    }

    /** Adds a problem. One that is outside the checked text is shown at the call, and cannot be fixed there. */
    void report(Span place, String topic, boolean isError, Supplier<Failure> failure) {
        OutsideCall function = outsideCall;
        analysis.problems.add(
                shown(place),
                topic,
                isError,
                function == null
                        ? failure
                        : () -> {
                            Failure inside = failure.get();
                            return new Failure(
                                    inside.kind(),
                                    Message.of("call.inside")
                                            .with("function", Names.shorten(function.name()))
                                            .with("message", Failure.messageOf(inside)),
                                    null);
                        });
    }
}
