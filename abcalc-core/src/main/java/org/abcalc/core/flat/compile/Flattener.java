package org.abcalc.core.flat.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.abcalc.Settings;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.flat.code.FlatProgram;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.run.call.JavaCall;
import org.abcalc.core.run.call.NumberCall;
import org.abcalc.core.run.call.WideCall;
import org.abcalc.core.run.cell.CellRead;
import org.abcalc.core.run.node.Affix;
import org.abcalc.core.run.node.Chain;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.FirstPresent;
import org.abcalc.core.run.node.Gathering;
import org.abcalc.core.run.node.Index;
import org.abcalc.core.run.node.ShortCircuit;
import org.abcalc.core.run.node.Slot;
import org.abcalc.core.run.node.UserCall;
import org.jspecify.annotations.Nullable;

/** One pass over a region's nodes. It hands each to the class that knows it, and holds what those share. */
public final class Flattener {
    private static final int DEEPEST = 100;

    final Request request;
    final Lessons lessons;
    final Settings settings;
    final Assembly code = new Assembly();
    final Conversions conversions = new Conversions(this);
    final Numbers numbers = new Numbers(this);
    final WideNumbers wide = new WideNumbers(this);
    final Operators operators = new Operators(this);
    final Reads reads = new Reads(this);
    final Calls calls = new Calls(this);
    final Loops loops = new Loops(this);
    final Statements statements = new Statements(this);
    Names names = new Names();

    /** Whether some steps are only an upper bound of the tree's. */
    private boolean estimatesSteps;

    /** Whether a function of the host's can see how many steps are left. */
    boolean showsSteps;

    /** How many values that are objects get assigned, and the size of the largest constant. */
    int assignedValues;

    long largestConstant;
    private int depth;

    /** What a program is wanted for, from the first to the last. */
    public enum Purpose {
        /** To find out what the nodes give. */
        OBSERVING,
        /** To be as fast as it can. */
        TYPED,
        /** The same, but without the guesses that observing cannot check. */
        CAUTIOUS
    }

    /**
     * What to flatten.
     *
     * @param region the part of the tree
     * @param steps for a whole text, what its top level costs; for a part of one, {@link #PART}
     * @param run the calculator's settings
     * @param observations what is known of the nodes
     * @param purpose what the program is for
     */
    public record Request(Region region, int steps, RunSettings run, Observations observations, Purpose purpose) {
        /** The steps of a part, which the node around it has charged. */
        public static final int PART = -1;
    }

    /** What one pass has found out for the next. */
    public static final class Lessons {
        /** All passes together visit at most so many nodes. */
        private static final int MOST_WORK = 60_000;

        /** For each loop in turn, the shapes of the variables that it changes. */
        final List<Map<Long, Names.Binding>> carried = new ArrayList<>(0);

        /** The slots that {@link Rounds} have been seen to read, which are loaded before the first of them. */
        final Set<Long> loadedFirst = new LinkedHashSet<>();

        boolean needsAnotherPass;
        boolean countsExactly;
        int arguments;
        boolean cannotRecurse;
        private int work;

        /** Starts with nothing learnt. */
        public Lessons() {}

        /** Returns how many nodes have been visited. */
        public int work() {
            return work;
        }
    }

    private Flattener(Request request, Lessons lessons) {
        this.request = request;
        this.lessons = lessons;
        this.settings = request.run.settings();
    }

    /** Returns the program, or null if the region is too large for one. */
    public static @Nullable FlatProgram flatten(Request request, Lessons lessons) {
        lessons.countsExactly = request.steps == Request.PART;
        while (true) {
            try {
                return new Flattener(request, lessons).program();
            } catch (Detour.Restart learnt) {
                lessons.needsAnotherPass = false;
            } catch (Detour | StackOverflowError e) {
                return null;
            }
        }
    }

    private FlatProgram program() {
        if (isPart()) {
            // The registers of the arguments.
            code.newNumber();
            code.newNumber();
            statements.part(request.region.body());
        } else {
            code.charge(request.steps);
            statements.text(request.region.body());
        }
        if (estimatesSteps && (showsSteps || code.steps() > settings.maxSteps() / 2)) {
            lessons.countsExactly = true;
            lessons.needsAnotherPass = true;
        }
        if (lessons.needsAnotherPass) {
            throw new Detour.Restart();
        }
        return code.finish(needs());
    }

    private Code.Needs needs() {
        long largestValue = settings.maxMemory() / (4L * (code.references() + assignedValues + 8));
        if (largestConstant > largestValue) {
            throw new Detour.TooLarge();
        }
        boolean callsTree = code.highestOperation >= Op.DELIVER || isObserving();
        boolean isBounded = !isPart() && !loops.hasAny() && code.steps() <= settings.maxSteps();
        if (isBounded && code.highestOperation < Op.CHARGE && !callsTree) {
            return Code.Needs.NOTHING;
        }
        if (isBounded && !showsSteps) {
            code.chargeAtStart(code.takeSteps());
        }
        return new Code.Needs(true, logs(), isObserving(), lessons.arguments, callsTree ? largestValue : 0);
    }

    boolean isPart() {
        return request.steps == Request.PART;
    }

    boolean isObserving() {
        return request.purpose == Purpose.OBSERVING;
    }

    boolean isCautious() {
        return request.purpose != Purpose.TYPED;
    }

    /** Tells whether all that the host answers is logged. */
    boolean logs() {
        return isObserving() || request.observations.ranHostCode;
    }

    /** Adds the instructions of a node, and returns its value. */
    Operand value(Node node) {
        if (++lessons.work > Lessons.MOST_WORK || depth > DEEPEST) {
            throw new Detour.TooLarge();
        }
        depth++;
        try {
            return dispatch(node);
        } finally {
            depth--;
        }
    }

    private Operand dispatch(Node node) {
        if (node instanceof Constant constant) {
            return conversions.constant(constant.value());
        } else if (node instanceof Chain chain) {
            return operators.chain(chain);
        } else if (node instanceof Fetch fetch) {
            return reads.variable(fetch);
        } else if (node instanceof Slot slot) {
            return reads.slot(slot);
        } else if (node instanceof Field field) {
            return reads.field(field);
        } else if (node instanceof Index index) {
            return reads.index(index);
        } else if (node instanceof CellRead cell) {
            return reads.cell(cell);
        } else if (node instanceof CellRead.Shadowed own) {
            return reads.shadowed(own);
        } else if (node instanceof Affix affix) {
            return operators.affix(affix);
        } else if (node instanceof ShortCircuit logic) {
            return operators.logic(logic);
        } else if (node instanceof FirstPresent chain) {
            return operators.firstPresent(chain.operands(), 0);
        } else if (node instanceof NumberCall call) {
            return calls.onNumbers(call);
        } else if (node instanceof JavaCall call) {
            return calls.javaCall(call);
        } else if (node instanceof WideCall wide) {
            return calls.javaCall(wide.call());
        } else if (node instanceof UserCall call) {
            return calls.userCall(call);
        } else if (node instanceof Gathering gathering) {
            return calls.gathering(gathering);
        }
        return statements.statement(node);
    }

    /** Returns the profile of a site. A typed program misses where the observing ones never got. */
    Profile profile(Object site) {
        Profile profile = request.observations.of(site);
        if (profile.isEmpty() && !isObserving()) {
            throw miss();
        }
        return profile;
    }

    /** Takes the value that an instruction for any value has given. */
    Operand result(Profile profile, int value) {
        if (isObserving()) {
            code.effect(Op.OBSERVE, code.constant(profile), value);
            return Operand.of(Operand.Kind.VALUE, value);
        }
        return conversions.narrow(value, profile);
    }

    /** Returns what a typed form gives, or null if the instruction for any value has to do. */
    @Nullable
    Operand typed(Supplier<@Nullable Operand> form) {
        return isObserving() ? null : code.attempt(false, form);
    }

    /** Makes the program miss here, and returns what to throw. */
    Detour miss() {
        code.effect(Op.REQUIRE, code.number(0));
        // It is never reached, but a generated class must not run off its end.
        code.effect(isPart() ? Op.GIVE : Op.GIVE_VALUE, isPart() ? code.number(0) : FlatProgram.VARIABLES);
        return new Detour.DeadEnd();
    }

    /** Charges what the tree charges here. */
    void charge(long steps) {
        if (code.isSpeculating() && steps > 0) {
            estimate(steps);
        } else {
            code.charge(steps);
        }
    }

    /** Charges at least what the tree charges. That will do for a whole text, where only the verdict is seen. */
    void estimate(long steps) {
        if (lessons.countsExactly) {
            throw new Detour.Rejected();
        }
        estimatesSteps = true;
        code.charge(steps);
    }
}
