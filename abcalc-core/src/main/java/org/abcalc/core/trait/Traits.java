package org.abcalc.core.trait;

import org.abcalc.Call;
import org.abcalc.FunctionDefinition.Body;
import org.jspecify.annotations.Nullable;

/**
 * All that a built-in function declares beyond its signature. It does so with its body, in any order:
 *
 * <pre>{@code .body(traits().fast(FLOOR).keepsPercents(2).code(call -> ...))}</pre>
 *
 * @param fastForm how everyday calls can do without the body
 * @param resultKind what is known of the result beyond its type
 * @param kindKeeping which arguments give their kind to the result
 * @param keepsBlanks whether the nulls in its lists of numbers stay under {@code nullsAsBlanks}, as positions matter
 * @param blankResultIsZero whether a formula that is one call of it gives 0 for null under {@code nullsAsBlanks}
 * @param itemFlow what it does with lists and records
 * @param search where it looks for a value
 * @param measure what its numbers stand for
 * @param trial how the checker tries the texts that a call has written out
 * @param alwaysFails whether it is called for its failure, so that dropping its result is no mistake
 * @param stages how a call with a list and a lambda is made as two calls
 * @param refusesEmptyEnd whether a spreadsheet takes an empty last argument for false, which is not the default
 */
public record Traits(
        @Nullable FastForm fastForm,
        @Nullable ResultKind resultKind,
        @Nullable KindKeeping kindKeeping,
        boolean keepsBlanks,
        boolean blankResultIsZero,
        @Nullable ItemFlow itemFlow,
        @Nullable Search search,
        @Nullable Measure measure,
        @Nullable Trial trial,
        boolean alwaysFails,
        @Nullable Stages stages,
        boolean refusesEmptyEnd) {

    /** Those of a function that declares none, as a host's functions do. */
    public static final Traits NONE =
            new Traits(null, null, null, false, false, null, null, null, null, false, null, false);

    /** Starts a declaration, which {@link Builder#code} ends. */
    public static Builder traits() {
        return new Builder();
    }

    /** Returns the traits that a body was declared with. */
    public static Traits of(Body body) {
        return body instanceof BodyWithTraits declared ? declared.traits : NONE;
    }

    /** Returns those that still hold when a host reuses a built-in body in a function of its own. */
    public Traits ofBodyAlone() {
        return new Traits(
                fastForm, null, kindKeeping, keepsBlanks, false, itemFlow, null, null, null, false, null, false);
    }

    /** Collects traits. The components of {@link Traits} say what each one means. */
    public static final class Builder {
        private @Nullable FastForm fastForm;
        private @Nullable ResultKind resultKind;
        private @Nullable KindKeeping kindKeeping;
        private boolean keepsKindsItself;
        private boolean keepsBlanks;
        private boolean blankResultIsZero;
        private @Nullable ItemFlow itemFlow;
        private @Nullable Search search;
        private @Nullable Measure measure;
        private @Nullable Trial trial;
        private boolean alwaysFails;
        private @Nullable Stages stages;
        private boolean refusesEmptyEnd;

        private Builder() {}

        /** Adds a fast form. */
        public Builder fast(FastForm form) {
            fastForm = form;
            return this;
        }

        /** Says what kind the result has. */
        public Builder gives(ResultKind kind) {
            resultKind = kind;
            return this;
        }

        /** Makes the result a percent if so many of the first arguments, or {@link KindKeeping#ALL}, are percents. */
        public Builder keepsPercents(int arguments) {
            kindKeeping = new KindKeeping(arguments, null);
            return this;
        }

        /** Does the same, and runs other code if those arguments are periods. */
        public Builder keepsPercentsAndPeriods(int arguments, Body ofPeriods) {
            kindKeeping = new KindKeeping(arguments, ofPeriods);
            return this;
        }

        /** Says that the code itself gives a percent for percents alone, and a period for periods. */
        public Builder keepsKindsItself() {
            keepsKindsItself = true;
            return this;
        }

        /** Leaves the blanks in its lists of numbers. */
        public Builder keepsBlanks() {
            keepsBlanks = true;
            return this;
        }

        /** Makes a blank result 0, as a spreadsheet's {@code IF} does. */
        public Builder blankResultIsZero() {
            blankResultIsZero = true;
            return this;
        }

        /** Says what it does with lists and records. */
        public Builder flow(ItemFlow flow) {
            itemFlow = flow;
            return this;
        }

        /** Says where it looks for a value. */
        public Builder seeks(Search where) {
            search = where;
            return this;
        }

        /** Says what its numbers stand for. */
        public Builder measures(Measure meaning) {
            measure = meaning;
            return this;
        }

        /** Lets the checker try the texts that a call has written out. */
        public Builder tried(Trial way) {
            trial = way;
            return this;
        }

        /** Says that it never gives a result. */
        public Builder alwaysFails() {
            alwaysFails = true;
            return this;
        }

        /** Has a call with a list and a lambda made as two calls. */
        public Builder inStages(Stages two) {
            stages = two;
            return this;
        }

        /** Refuses a separator that leaves the last argument empty. */
        public Builder refusesEmptyEnd() {
            refusesEmptyEnd = true;
            return this;
        }

        /** Returns the function's body, which carries the traits. */
        public Body code(Body code) {
            KindKeeping keeping = keepsKindsItself ? new KindKeeping(KindKeeping.ALL, code) : kindKeeping;
            Traits traits = new Traits(
                    fastForm,
                    resultKind,
                    keeping,
                    keepsBlanks,
                    blankResultIsZero,
                    itemFlow,
                    search,
                    measure,
                    trial,
                    alwaysFails,
                    stages,
                    refusesEmptyEnd);
            return new BodyWithTraits(traits, kindKeeping, code);
        }
    }

    /** Traits travel in the body, since the public {@code FunctionDefinition} has no room for them. */
    private record BodyWithTraits(Traits traits, @Nullable KindKeeping keeping, Body code) implements Body {
        @Override
        public @Nullable Object apply(Call call) throws Exception {

            return keeping == null ? code.apply(call) : keeping.apply(code, call);
        }
    }
}
