package org.abcalc.core.check.problem;

import java.util.Map;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.Edit;
import org.abcalc.Place;
import org.abcalc.Problem;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.error.Wording;
import org.jspecify.annotations.Nullable;

/** A problem as the host gets it, in the calculator's wording. Two are equal if they say the same at the same place. */
public final class FoundProblem implements Problem {
    private final boolean isError;
    private final CalculatorException.Kind kind;
    private final Message message;
    private final Span place;
    private final @Nullable Edit fix;
    private final Wording wording;

    FoundProblem(boolean isError, Failure failure, Span place, Wording wording) {
        this.isError = isError;
        this.kind = failure.kind();
        this.message = Failure.messageOf(failure);
        this.place = place;
        this.fix = failure.fix().map(edit -> wording.fix(edit, place.source())).orElse(null);
        this.wording = wording;
    }

    /** Returns the failure that says the same, ready to be thrown to the host. */
    public Failure asFailure() {
        return Failure.forHost(new Failure(kind, message, null).at(place), wording);
    }

    @Override
    public boolean isError() {
        return isError;
    }

    @Override
    public CalculatorException.Kind kind() {
        return kind;
    }

    @Override
    public String code() {
        return message.code();
    }

    @Override
    public Map<String, Object> arguments() {
        return wording.arguments(message);
    }

    @Override
    public String message() {
        return wording.text(message);
    }

    @Override
    public Place place() {
        return wording.place(place);
    }

    @Override
    public Optional<Edit> fix() {
        return Optional.ofNullable(fix);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FoundProblem problem
                && isError == problem.isError
                && kind == problem.kind
                && place.equals(problem.place)
                && message().equals(problem.message())
                && fix().equals(problem.fix());
    }

    @Override
    public int hashCode() {
        return 31 * place.hashCode() + code().hashCode();
    }

    @Override
    public String toString() {
        Message placed = Message.of("report.at").with("message", message).with("place", place);
        return wording.text(isError ? Wording.error(kind, placed) : Wording.warning(kind, placed));
    }
}
