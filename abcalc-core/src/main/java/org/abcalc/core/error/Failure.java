package org.abcalc.core.error;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.Edit;
import org.abcalc.Place;
import org.jspecify.annotations.Nullable;

/**
 * The engine's exception. It gathers its place and chain of calls on the way out, and takes no stack trace until it
 * leaves the engine, so that catching errors in a loop stays cheap.
 */
public final class Failure extends CalculatorException {
    private static final long serialVersionUID = 1L;

    private static final int BYTES_PER_CALL = 40;

    private static final int RENDERED_CALLS = 10;

    private transient Message message;
    private transient Wording wording = Wording.DEFAULT;
    private @Nullable Written written;
    private @Nullable Place place;
    private @Nullable List<CallSite> calls;
    private @Nullable FormulaChain formulas;
    private transient @Nullable Edit fix;
    private boolean leaving;
    private boolean isOfInstallation;

    /** What a failure that was serialized says. Its message and wording stay behind, as they may hold anything. */
    private record Written(String code, Map<String, Object> arguments, String reason, String message, String lines)
            implements Serializable {}

    /** Creates a failure that has no place yet. */
    public Failure(Kind kind, Message message, @Nullable Throwable cause) {
        super(kind, "", cause);
        this.message = message;
    }

    /** Returns a SYNTAX failure. */
    public static Failure syntax(Message message) {
        return new Failure(Kind.SYNTAX, message, null);
    }

    /** Returns a NAME failure. */
    public static Failure name(Message message) {
        return new Failure(Kind.NAME, message, null);
    }

    /** Returns a TYPE failure. */
    public static Failure type(Message message) {
        return new Failure(Kind.TYPE, message, null);
    }

    /** Returns a VALUE failure. */
    public static Failure value(Message message) {
        return new Failure(Kind.VALUE, message, null);
    }

    /** Returns a LIMIT failure. */
    public static Failure limit(Message message) {
        return new Failure(Kind.LIMIT, message, null);
    }

    /** Returns a HOST failure that keeps what the host's code threw. The message gains it as {@code cause}. */
    public static Failure host(Message message, Throwable cause) {
        if (cause instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return new Failure(Kind.HOST, message.with("cause", cause.toString()), cause);
    }

    /** Returns a LIMIT failure that goes on to name the builder's method which raises the limit. */
    public static Failure limit(Message message, String setting) {
        return limit(message.then(Message.of("limit.setting").with("setting", setting)));
    }

    /** Returns a HOST failure that says nothing about the formula: a part of the library is not on the class path. */
    public static Failure installation(Message message, @Nullable Throwable cause) {
        Failure failure = new Failure(Kind.HOST, message, cause);
        failure.isOfInstallation = true;
        return failure;
    }

    /** Tells whether a formula may go on after a failure, as IfError does: not after a limit or a missing library. */
    public static boolean isRecoverable(CalculatorException exception) {
        return exception.kind() != Kind.LIMIT && !(exception instanceof Failure failure && failure.isOfInstallation);
    }

    /** Returns the exception as a failure under way. One that a host threw, and may throw again, is copied. */
    public static Failure from(CalculatorException exception) {
        if (exception instanceof Failure failure && !failure.leaving) {
            return failure;
        }
        Failure copy = new Failure(exception.kind(), messageOf(exception), exception.getCause());
        copy.isOfInstallation = exception instanceof Failure failure && failure.isOfInstallation;
        return copy;
    }

    /** Returns what an exception says, in no language yet unless the host wrote it. */
    public static Message messageOf(CalculatorException exception) {
        return exception instanceof Failure failure ? failure.message : Message.custom(exception.reason());
    }

    /** Returns the exception ready to be thrown to the host: with a stack trace, and in the calculator's wording. */
    public static Failure forHost(CalculatorException exception, Wording wording) {
        Failure failure = exception instanceof Failure own && own.leaving
                ? own
                : from(exception).leaving();
        return failure.in(wording);
    }

    /** Throws anything as it is, checked or not, where it has to cross a lambda or a thread. */
    @SuppressWarnings("unchecked") // The cast is erased, which is the point.
    public static <T extends Throwable> RuntimeException rethrown(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** Sets the place, unless a narrower one is known. */
    public Failure at(Place where) {
        if (place == null) {
            place = where;
        }
        return this;
    }

    /** Returns the same failure without a place. */
    public Failure withoutPlace() {
        Failure copy = copy();
        copy.place = null;
        return copy;
    }

    /** Returns the same failure, to be thrown once more. It shares the chain of calls, which must be complete. */
    public Failure copy() {
        Failure copy = new Failure(kind(), message, getCause());
        copy.wording = wording;
        copy.place = place;
        copy.calls = calls;
        copy.formulas = formulas;
        copy.fix = fix;
        return copy;
    }

    /** Notes that the failure has come out of a formula of a model. */
    public Failure inFormula(String name) {
        formulas = new FormulaChain(name, formulas);
        return this;
    }

    /** Tells whether it is still inside the engine, and no host has seen it. */
    public boolean isUnderWay() {
        return !leaving;
    }

    /** Tells whether it has come out of a formula of a model. */
    public boolean isFromFormula() {
        return formulas != null;
    }

    /** Returns about how many bytes its message and its chain of calls take. */
    public long estimatedBytes() {
        return message.estimatedBytes() + (calls == null ? 0 : (long) BYTES_PER_CALL * calls.size());
    }

    /** Notes that the failure has come out of a call. In a model, only the calls of the formula that failed count. */
    public Failure outOf(CallSite call) {
        if (formulas != null) {
            return this;
        }
        if (calls == null) {
            calls = new ArrayList<>();
        }
        calls.add(call);
        return this;
    }

    /** Proposes an edit. */
    public Failure fixedBy(Edit edit) {
        fix = edit;
        return this;
    }

    /** Returns the proposed edit. */
    public Optional<Edit> fix() {
        return Optional.ofNullable(fix);
    }

    /** Takes the stack trace, for throwing to the host. */
    public Failure leaving() {
        leaving = true;
        fillInStackTrace();
        return this;
    }

    /** Sets the wording of its texts, for a host that may read them at any later time. */
    public Failure in(Wording chosen) {
        wording = chosen;
        message.gatherFacts();
        return this;
    }

    @Override
    public String code() {
        return written == null ? message.code() : written.code();
    }

    @Override
    public Map<String, Object> arguments() {
        return written == null ? wording.arguments(message) : written.arguments();
    }

    @Override
    public String reason() {
        return written == null ? wording.text(message) : written.reason();
    }

    @Override
    public Optional<Place> place() {
        return place == null ? Optional.empty() : Optional.of(wording.place(place));
    }

    @Override
    public List<CallSite> callChain() {
        return calls == null ? List.of() : wording.calls(calls);
    }

    @Override
    public List<String> formulaChain() {
        return formulas == null ? List.of() : formulas.names();
    }

    @Override
    public String getMessage() {
        if (written != null) {
            return written.message();
        }
        if (place == null) {
            return reason();
        }
        Message placed = formulas == null
                ? Message.of("report.at")
                : Message.of("report.at-formula").with("formulas", formulas.toString());
        return wording.text(placed.with("message", message).with("place", place));
    }

    @Override
    public String render() {
        if (written != null) {
            return written.lines();
        }
        List<String> lines = new ArrayList<>();
        lines.add(wording.text(Wording.error(kind(), getMessage())));
        if (place != null) {
            lines.add(place.render());
        }
        List<CallSite> chain = callChain();
        for (CallSite call : chain.subList(0, Math.min(chain.size(), RENDERED_CALLS))) {
            lines.add(wording.text(
                    Message.of("report.call").with("function", call.function()).with("place", call.place())));
        }
        if (chain.size() > RENDERED_CALLS) {
            lines.add(wording.text(Message.of("report.more-calls").with("count", chain.size() - RENDERED_CALLS)));
        }
        return String.join("\n", lines);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        ObjectOutputStream.PutField fields = out.putFields();
        fields.put("written", new Written(code(), arguments(), reason(), getMessage(), render()));
        fields.put("place", place().orElse(null));
        fields.put("calls", new ArrayList<>(callChain()));
        fields.put("formulas", formulas);
        fields.put("leaving", leaving);
        fields.put("isOfInstallation", isOfInstallation);
        out.writeFields();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        wording = Wording.DEFAULT;
        message = Message.custom(written == null ? super.reason() : written.reason());
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return leaving ? super.fillInStackTrace() : this;
    }
}
