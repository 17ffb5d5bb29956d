package org.abcalc.core.check;

import java.util.function.Supplier;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/**
 * The text or function body that a walk is in, and why it is walked.
 *
 * @param source the text that it stands in
 * @param purpose what the walk as a whole is for
 * @param isCalled whether it is followed from a call, so that its kinds hold for that call alone
 * @param outsider for a function of the session or of a library, where the checked text leads to it
 */
record WalkedBody(
        Source source,
        Purpose purpose,
        boolean isCalled,
        @Nullable Outsider outsider) {
    enum Purpose {
        /** To follow the text from its start. */
        RUN,
        /** To look at a function for any arguments, whether or not it is called. */
        INSPECT,
        /** The same for a function that the text calls where the call was not followed. */
        CATCH_UP,
        /** To find what the recursive calls of a function give. */
        RECURSE
    }

    /** A function from outside the text, and the call in the text that leads to it. */
    record Outsider(String name, boolean isLibrary, Span call) {}

    static WalkedBody ofText(Source source) {
        return new WalkedBody(source, Purpose.RUN, false, null);
    }

    boolean isLibrary() {
        return outsider != null && outsider.isLibrary();
    }

    /** Tells whether what happens here may happen when the text runs. */
    boolean mayRun() {
        return purpose == Purpose.RUN || purpose == Purpose.CATCH_UP;
    }

    /** Tells whether this is the one look at a part of the checked text that holds for all calls. */
    boolean isOwnText() {
        return !isCalled && outsider == null;
    }

    /** Returns the place in the checked text that stands for a stretch of this body. */
    Span shown(Span place) {
        return outsider == null ? place : outsider.call();
    }

    /** Adds a problem. One that is outside the checked text is shown at the call, and cannot be fixed there. */
    void report(ProblemCollector problems, Span place, String topic, boolean isError, Supplier<Failure> failure) {
        Outsider function = outsider;
        problems.add(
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
