package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.Local;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.NameSpelling;
import org.abcalc.core.resolve.UnknownNames;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Follows the reads and assignments of names, and reports those that are unknown or not assignable. */
final class VariableAnalysis {
    /** How many names of each origin are compared with an unknown one. */
    static final int MOST_CANDIDATES = 1000;

    /** The innermost local in scope, which leads to the others. An unknown name may be a slip for one of them. */
    @Nullable
    Local innermost;

    private final KindAnalysis analysis;
    private final Map<String, VariableFacts> memory = new LinkedHashMap<>();
    private final List<VariableFacts> assigned = new ArrayList<>();
    private final Map<String, VariableFacts> libraryMemory = new HashMap<>();
    private final Map<Local, VariableFacts> locals = new HashMap<>();
    private final Map<Local, VariableFacts> localsForAnyCall = new HashMap<>();

    /** Whether some call was not followed, so that what functions assign is not known. */
    private boolean lostTrack;

    VariableAnalysis(KindAnalysis analysis) {
        this.analysis = analysis;
    }

    void startPass() {
        innermost = null;
        for (Map<String, VariableFacts> all : List.of(memory, libraryMemory)) {
            for (VariableFacts facts : all.values()) {
                facts.kinds = KindSet.NONE;
                facts.shape = Shape.NONE;
                facts.mayBeSet = false;
            }
        }
    }

    void loseTrack() {
        if (!lostTrack) {
            lostTrack = true;
            analysis.needAnotherPass();
        }
    }

    /** Returns the variables that may be read before they are assigned, in the order of the text. */
    List<String> needed() {
        return memory.values().stream()
                .filter(facts -> facts.isNeededFromHost)
                .sorted(Comparator.comparingInt(facts -> facts.offset))
                .map(facts -> facts.spelling)
                .toList();
    }

    /** Brings a parameter or a loop variable into scope. */
    void declare(Local local, int kinds, Shape shape, WalkedBody at) {
        VariableFacts facts = factsOf(local, at);
        innermost = local;
        facts.kinds = shape.narrow(kinds);
        analysis.shapes.bind(facts, shape, facts.kinds);
        analysis.step();
    }

    private VariableFacts factsOf(Local local, WalkedBody at) {
        boolean isForAnyCall =
                at.purpose() == WalkedBody.Purpose.ANY_CALL || at.purpose() == WalkedBody.Purpose.SKIPPED_CALL;
        return (isForAnyCall ? localsForAnyCall : locals)
                .computeIfAbsent(local, key -> new VariableFacts(key.name().spelling()));
    }

    /** Reports a name that is refused, and returns the meaning to go on with. */
    private static Bound meant(Bound name, WalkedBody at) {
        if (name instanceof Bound.Refused refused) {
            at.report(at.span(refused.syntax()), "binding", true, refused.refusal());
            return refused.meant();
        }
        return name;
    }

    int read(Bound node, WalkedBody at) {
        Bound meant = meant(node, at);
        if (meant instanceof Bound.LocalName name) {
            VariableFacts local = factsOf(name.local(), at);
            analysis.shapes.read(local, false, at);
            return current(local);
        }
        Expr.Name name = (Expr.Name) meant.syntax();
        if (!at.isLibrary()
                && analysis.host.variables().containsKey(name.key())
                && analysis.environment.constants().get(name.key()) != null) {
            at.report(at.span(name), "constant", false, () -> Misuse.constantHidden(name.spelling()));
            return meant instanceof Bound.VariableName variable
                    ? readVariable(variable, at)
                    : analysis.host.kindsOf(name.key());
        }
        return meant instanceof Bound.Constant constant
                ? KindSet.of(constant.value().kind())
                : readVariable((Bound.VariableName) meant, at);
    }

    private int readVariable(Bound.VariableName name, WalkedBody at) {
        String identity = name.variable().key();
        VariableFacts facts = factsOf(name, at);
        boolean isFollowed = at.purpose() == WalkedBody.Purpose.RUN;
        boolean isUnknown = isFollowed
                ? facts.isAssignedInFunction && (lostTrack || analysis.assumesWorst)
                : facts.isAssigned || analysis.pass == 0;
        int kinds = isUnknown ? KindSet.ANY : current(facts);
        analysis.shapes.read(facts, isUnknown, at);
        if (facts.isSet || at.isLibrary()) {
            return kinds;
        }
        facts.isNeededFromHost |= at.mayRun() && analysis.flow.isReachable;
        analysis.shapes.readHost(identity, name.syntax(), at);
        int supplied = analysis.host.kindsOf(identity);
        if (supplied == KindSet.NONE && !isUnknown && !facts.mayBeSet) {
            reportMissing(name, facts, at);
            return kinds | KindSet.NULL;
        }
        return kinds | supplied;
    }

    private int current(VariableFacts facts) {
        if (analysis.flow.loops == 0) {
            return facts.kinds;
        }
        return analysis.assumesWorst && facts.isAssigned ? KindSet.ANY : facts.kinds | facts.kindsInLoops;
    }

    /** Follows an assignment. It is afresh if it does not need the old value, as {@code +=} does. */
    void write(Bound node, int kinds, boolean isAfresh, WalkedBody at) {
        Reachability flow = analysis.flow;
        Bound meant = meant(node, at);
        if (meant instanceof Bound.Constant) {
            return;
        }
        VariableFacts facts;
        boolean isFollowed = true;
        if (meant instanceof Bound.LocalName name) {
            facts = factsOf(name.local(), at);
        } else {
            facts = factsOf((Bound.VariableName) meant, at);
            if (!facts.isAssigned && !at.isLibrary()) {
                assigned.add(facts);
            }
            facts.isAssignedInFunction |= at.isCalled() || at.purpose() != WalkedBody.Purpose.RUN;
            isFollowed = at.purpose() == WalkedBody.Purpose.RUN;
            flow.markSet(facts);
        }
        facts.isAssigned = true;
        facts.isAssignedAfresh |= isAfresh;
        analysis.shapes.write(facts, isFollowed, flow.isCertain() && !at.isLibrary());
        if (!isFollowed) {
            return;
        }
        // Each library has a memory of its own, but all are followed as one, so no assignment there replaces another.
        facts.kinds = flow.isCertain() && !at.isLibrary() ? kinds : facts.kinds | kinds;
        facts.mayBeSet = true;
        if (flow.loops > 0 && (kinds & ~facts.kindsInLoops) != 0) {
            facts.kindsInLoops |= kinds;
            analysis.needAnotherPass();
        }
    }

    private VariableFacts factsOf(Bound.VariableName variable, WalkedBody at) {
        Expr.Name name = variable.syntax();
        VariableFacts facts = (at.isLibrary() ? libraryMemory : memory)
                .computeIfAbsent(variable.variable().key(), VariableFacts::new);
        if (name.start() < facts.offset) {
            facts.offset = name.start();
            facts.spelling = name.spelling();
        }
        return facts;
    }

    private void reportMissing(Bound.VariableName variable, VariableFacts facts, WalkedBody at) {
        Expr.Name name = variable.syntax();
        Reachability flow = analysis.flow;
        boolean isFollowed = at.purpose() == WalkedBody.Purpose.RUN;
        Span place = at.span(name);
        if (analysis.pass == 0) {
            analysis.needAnotherPass();
        } else if (!facts.isAssigned) {
            Local scope = innermost;

            at.report(place, "name", isFollowed && flow.catchers == 0, () -> unknown(name, place, scope));
        } else if (!analysis.text.isBroken()
                && (flow.isCertain() || (flow.catchers == 0 && (flow.loops == 0 || !facts.isAssignedAfresh)))) {
            at.report(
                    place,
                    "name",
                    flow.isCertain(),
                    () -> Failure.name(Message.of("name.unassigned")
                            .with("name", Names.shorten(name.spelling()))
                            .with("written", Names.shorten(place.text()))));
        }
    }

    private Failure unknown(Expr.Name name, Span place, @Nullable Local scope) {
        Environment environment = analysis.environment;
        List<String> candidates = Stream.of(
                        Stream.iterate(scope, Objects::nonNull, Local::earlier)
                                .map(local -> local.name().spelling()),
                        analysis.host.variables().values().stream().map(HostScope.Supplied::name),
                        assigned.stream().map(facts -> facts.spelling),
                        environment.constants().namesLike(name.spelling()).stream())
                .flatMap(names -> names.limit(MOST_CANDIDATES))
                .filter(NameSpelling::canBeWritten)
                .toList();
        return UnknownNames.variable(
                name.spelling(), place, candidates, analysis.text.binder().hasFunction(name.key()));
    }
}
