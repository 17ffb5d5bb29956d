package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.UnknownNames;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Follows the reads and assignments of names, and reports those that are unknown or not assignable. */
final class VariableAnalysis {
    /** How many names of each origin are compared with an unknown one. */
    static final int MOST_CANDIDATES = 1000;

    private final KindAnalysis analysis;
    private final Map<String, VariableFacts> memory = new LinkedHashMap<>();
    private final List<VariableFacts> assigned = new ArrayList<>();
    private final Map<String, VariableFacts> libraryPools = new HashMap<>();
    private final IdentityHashMap<Expr.Name, VariableFacts> locals = new IdentityHashMap<>();
    private final IdentityHashMap<Expr.Name, VariableFacts> localsForAnyCall = new IdentityHashMap<>();

    /** Whether some call was not followed, so that what functions assign is not known. */
    private boolean lostTrack;

    VariableAnalysis(KindAnalysis analysis) {
        this.analysis = analysis;
    }

    void startPass() {
        for (Map<String, VariableFacts> cells : List.of(memory, libraryPools)) {
            for (VariableFacts cell : cells.values()) {
                cell.kinds = KindSet.NONE;
                cell.mayBeSet = false;
            }
        }
    }

    void loseTrack() {
        if (!lostTrack) {
            lostTrack = true;
            analysis.learn();
        }
    }

    /** Returns the variables that may be read before they are assigned, in the order of the text. */
    List<String> needed() {
        return memory.values().stream()
                .filter(cell -> cell.isNeededFromHost)
                .sorted(Comparator.comparingInt(cell -> cell.offset))
                .map(cell -> cell.spelling)
                .toList();
    }

    /** Brings a parameter or a loop variable into scope. */
    void bind(Expr.Name name, int kinds, Shape shape, KindWalker at) {
        boolean isForAnyCall =
                at.body.purpose() == WalkedBody.Purpose.INSPECT || at.body.purpose() == WalkedBody.Purpose.CATCH_UP;
        VariableFacts cell = (isForAnyCall ? localsForAnyCall : locals)
                .computeIfAbsent(name, key -> new VariableFacts(key.spelling()));
        cell.kinds = shape.narrow(kinds);
        analysis.shapes.bind(cell, shape, cell.kinds);
        at.locals.declare(name, cell);
        analysis.step();
    }

    int read(Expr.Name name, KindWalker at) {
        VariableFacts local = at.locals.find(name.key());
        if (local != null) {
            analysis.shapes.read(local, false, at);
            return current(local);
        }
        Value constant = constant(name, at.body);
        if (constant != null
                && !at.body.isLibrary()
                && analysis.host.variables().containsKey(name.key())) {
            at.report(at.span(name), "constant", false, () -> Misuse.constantHidden(name.spelling()));
        } else if (constant != null) {
            return KindSet.of(constant.kind());
        }
        String identity = identity(name, at);
        VariableFacts cell = shared(identity, name, at.body);
        boolean isFollowed = at.body.purpose() == WalkedBody.Purpose.RUN;
        boolean isUnknown = isFollowed
                ? cell.isAssignedInFunction && (lostTrack || analysis.assumesWorst)
                : cell.isAssigned || analysis.pass == 0;
        int kinds = isUnknown ? KindSet.ANY : current(cell);
        analysis.shapes.read(cell, isUnknown, at);
        if (cell.isSet || at.body.isLibrary()) {
            return kinds;
        }
        cell.isNeededFromHost |= at.body.mayRun() && analysis.paths.isReachable;
        analysis.shapes.readHost(identity, name, at);
        int supplied = analysis.host.kindsOf(identity);
        if (supplied == KindSet.NONE && !isUnknown && !cell.mayBeSet) {
            reportMissing(name, cell, at);
            return kinds | KindSet.NULL;
        }
        return kinds | supplied;
    }

    private int current(VariableFacts cell) {
        if (analysis.paths.loops == 0) {
            return cell.kinds;
        }
        return analysis.assumesWorst && cell.isAssigned ? KindSet.ANY : cell.kinds | cell.kindsInLoops;
    }

    /** Follows an assignment, which is afresh unless it needs the old value. */
    void write(Expr.Name name, int kinds, boolean isAfresh, KindWalker at) {
        Reachability paths = analysis.paths;
        VariableFacts cell = at.locals.find(name.key());
        boolean isFollowed = true;
        if (cell == null) {
            if (constant(name, at.body) != null) {
                at.refuse(at.span(name), Misuse.constantAssigned(name.spelling()));
                return;
            }
            cell = shared(identity(name, at), name, at.body);
            if (!cell.isAssigned && !at.body.isLibrary()) {
                assigned.add(cell);
            }
            cell.isAssignedInFunction |= at.body.isCalled() || at.body.purpose() != WalkedBody.Purpose.RUN;
            isFollowed = at.body.purpose() == WalkedBody.Purpose.RUN;
            paths.markSet(cell);
        }
        cell.isAssigned = true;
        cell.isAssignedAfresh |= isAfresh;
        analysis.shapes.write(cell, isFollowed, paths.isCertain() && !at.body.isLibrary());
        if (!isFollowed) {
            return;
        }
        // The libraries' pools are followed as one, so an assignment there never rules out another.
        cell.kinds = paths.isCertain() && !at.body.isLibrary() ? kinds : cell.kinds | kinds;
        cell.mayBeSet = true;
        if (paths.loops > 0 && (kinds & ~cell.kindsInLoops) != 0) {
            cell.kindsInLoops |= kinds;
            analysis.learn();
        }
    }

    private @Nullable Value constant(Expr.Name name, WalkedBody body) {
        boolean isHidden = !body.isLibrary() && analysis.host.parameters().contains(name.key());
        return isHidden ? null : analysis.environment.constants().get(name.key());
    }

    private String identity(Expr.Name name, KindWalker at) {
        try {
            return at.body.isLibrary() ? name.key() : analysis.hostNames.identity(name.key(), name.spelling());
        } catch (Failure ambiguous) {
            at.refuse(at.span(name), ambiguous);
            return name.key();
        }
    }

    private VariableFacts shared(String identity, Expr.Name name, WalkedBody body) {
        VariableFacts cell =
                (body.isLibrary() ? libraryPools : memory).computeIfAbsent(identity, key -> new VariableFacts(key));
        if (name.start() < cell.offset) {
            cell.offset = name.start();
            cell.spelling = name.spelling();
        }
        return cell;
    }

    private void reportMissing(Expr.Name name, VariableFacts cell, KindWalker at) {
        Reachability paths = analysis.paths;
        boolean isFollowed = at.body.purpose() == WalkedBody.Purpose.RUN;
        Span place = at.span(name);
        if (analysis.pass == 0) {
            analysis.learn();
        } else if (!cell.isAssigned) {
            LocalScope.Binding scope = at.locals.latest();
            at.report(place, "name", isFollowed && paths.guards == 0, () -> unknown(name, place, scope));
        } else if (analysis.broken == null
                && (paths.isCertain() || (paths.guards == 0 && (paths.loops == 0 || !cell.isAssignedAfresh)))) {
            at.report(
                    place,
                    "name",
                    paths.isCertain(),
                    () -> Failure.name(Message.of("name.unassigned")
                            .with("name", Names.shorten(name.spelling()))
                            .with("written", Names.shorten(place.text()))));
        }
    }

    private Failure unknown(Expr.Name name, Span place, LocalScope.@Nullable Binding scope) {
        Environment environment = analysis.environment;
        List<String> candidates = Stream.of(
                        Stream.iterate(scope, Objects::nonNull, binding -> binding.earlier)
                                .map(binding -> binding.name.spelling()),
                        analysis.host.variables().values().stream().map(HostScope.Supplied::name),
                        assigned.stream().map(cell -> cell.spelling),
                        environment.constants().namesLike(name.spelling()).stream())
                .flatMap(names -> names.limit(MOST_CANDIDATES))
                .filter(NameSpelling::canBeWritten)
                .toList();
        return UnknownNames.variable(name.spelling(), place, candidates, analysis.functions.exists(name.key()));
    }
}
