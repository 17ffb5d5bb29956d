package org.abcalc.core.error;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

    private @Nullable Place place;
    private @Nullable List<CallSite> calls;
    private @Nullable FormulaChain formulas;
    private transient @Nullable Edit fix;
    private boolean leaving;
    private boolean isOfInstallation;

    /** Creates a failure that has no place yet. */
    public Failure(Kind kind, String reason, @Nullable Throwable cause) {
        super(kind, reason, cause);
    }

    /** Returns a SYNTAX failure. */
    public static Failure syntax(String reason) {
        return new Failure(Kind.SYNTAX, reason, null);
    }

    /** Returns a NAME failure. */
    public static Failure name(String reason) {
        return new Failure(Kind.NAME, reason, null);
    }

    /** Returns a TYPE failure. */
    public static Failure type(String reason) {
        return new Failure(Kind.TYPE, reason, null);
    }

    /** Returns a VALUE failure. */
    public static Failure value(String reason) {
        return new Failure(Kind.VALUE, reason, null);
    }

    /** Returns a LIMIT failure. The reason names the limit and the setting that raises it. */
    public static Failure limit(String reason) {
        return new Failure(Kind.LIMIT, reason, null);
    }

    /** Returns the LIMIT failure for "{@code problem}: the limit is {@code limit}", raised by a builder method. */
    public static Failure limit(String problem, String limit, String setting) {
        return limit(problem + ": the limit is " + limit + ". The setting " + setting + " raises it.");
    }

    /** Returns a HOST failure that keeps what the host's code threw. */
    public static Failure host(String whatFailed, Throwable cause) {
        if (cause instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return new Failure(Kind.HOST, whatFailed + ": " + cause, cause);
    }

    /** Returns a HOST failure that says nothing about the formula: a part of the library is not on the class path. */
    public static Failure installation(String reason, @Nullable Throwable cause) {
        Failure failure = new Failure(Kind.HOST, reason, cause);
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
        Failure copy = new Failure(exception.kind(), exception.reason(), exception.getCause());
        copy.isOfInstallation = exception instanceof Failure failure && failure.isOfInstallation;
        return copy;
    }

    /** Returns the exception ready to be thrown to the host: with its place and chain, and a stack trace. */
    public static Failure forHost(CalculatorException exception) {
        return exception instanceof Failure failure && failure.leaving
                ? failure
                : from(exception).leaving();
    }

    /** Throws anything as it is, checked or not, where it has to cross a method handle or a thread. */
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
        Failure copy = new Failure(kind(), reason(), getCause());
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

    /** Tells whether it has come out of a formula of a model. */
    public boolean isFromFormula() {
        return formulas != null;
    }

    /** Returns about how many bytes its message and its chain of calls take. */
    public long estimatedBytes() {
        return 2L * reason().length() + (long) BYTES_PER_CALL * callChain().size();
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

    @Override
    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    @Override
    public List<CallSite> callChain() {
        return calls == null ? List.of() : Collections.unmodifiableList(calls);
    }

    @Override
    public List<String> formulaChain() {
        return formulas == null ? List.of() : formulas.names();
    }

    @Override
    public String getMessage() {
        return formulas == null ? super.getMessage() : reason() + " (" + place + "; in " + formulas + ")";
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return leaving ? super.fillInStackTrace() : this;
    }
}
