package org.abcalc.core.check;

import java.util.LinkedHashSet;
import java.util.Set;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.check.problem.ProblemCollector;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.KindRules;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.warning.Warnings;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.jspecify.annotations.Nullable;

/**
 * Follows a text through all that it may do, with kinds in the place of values. A loop or a recursion learns from its
 * own results, so the text is walked in passes until one learns nothing new; if that takes too long, a last pass assumes
 * the worst of them.
 */
final class KindAnalysis {
    private static final int MOST_PASSES = 8;
    private static final long MOST_WORK = 3_000_000;
    private static final int CHECKPOINT_MASK = 4095;

    final BoundText text;
    final Environment environment;
    final HostScope host;
    final KindRules rules;
    final VariableAnalysis variables;
    final CallAnalysis functions;
    final ShapeAnalysis shapes;

    /** Null if only names, paths or completions are wanted. */
    @Nullable
    Warnings warnings;

    /** For completion: the offset of the string whose possible texts are wanted, or -1, and those texts. */
    int watchedString = -1;

    final Set<String> watchedTexts = new LinkedHashSet<>();

    // Each pass starts these two afresh.
    ProblemCollector problems = new ProblemCollector();
    Reachability flow = new Reachability();

    /** The number of the pass. From the second on, it is known which variables are assigned anywhere. */
    int pass;

    /** Whether this is the last pass, in which whatever a loop or a recursion hands on may be anything. */
    boolean assumesWorst;

    /** The nodes that were walked, in all passes. */
    long work;

    /** The levels of nodes above the one that is being walked. */
    int depth;

    private final Compilation compilation;
    private final boolean findsKinds;
    private boolean needsAnotherPass;

    KindAnalysis(BoundText text, Compilation compilation, HostScope host, boolean findsKinds) {
        this.text = text;
        this.compilation = compilation;
        this.environment = compilation.environment();
        this.host = host;

        this.findsKinds = findsKinds;
        this.rules = new KindRules(environment, findsKinds);
        this.variables = new VariableAnalysis(this);
        this.functions = new CallAnalysis(this);
        this.shapes = new ShapeAnalysis(this);
    }

    /** Returns the kinds of the text's result. */
    int run() {
        if (warnings != null) {
            warnings.begin(text);
        }
        int kinds = walk();
        while (needsAnotherPass && findsKinds && !assumesWorst) {
            assumesWorst = ++pass == MOST_PASSES || work > MOST_WORK;
            kinds = walk();
        }
        return KindSet.has(kinds, KindSet.NULL) && text.blankIsZero()
                ? (kinds & ~KindSet.NULL) | KindSet.NUMBER
                : kinds;
    }

    private int walk() {
        needsAnotherPass = false;
        problems = new ProblemCollector();
        flow = new Reachability();
        variables.startPass();
        functions.startPass();
        WalkedBody body = new WalkedBody(this, text.source(), WalkedBody.Purpose.RUN, false, null);
        KindWalker walker = new KindWalker(body);
        int kinds = walker.routine(text.asBlock(0, text.source().text().length()));
        flow.forgetSince(0);
        functions.walkBodies();
        shapes.endPass();
        if (warnings != null && walker.warnings != null && (!needsAnotherPass || assumesWorst)) {
            warnings.end(text, body, walker.warnings, host);
        }
        return kinds;
    }

    /** Notes that something was learned which an earlier part of the walk should have known. */
    void needAnotherPass() {
        needsAnotherPass = true;
    }

    void step() {
        if ((++work & CHECKPOINT_MASK) == 0) {
            compilation.checkpoint();
        }
    }
}
