package org.abcalc.core.check;

import org.abcalc.core.bind.HostNames;
import org.abcalc.core.error.Source;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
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

    final Script script;
    final @Nullable UnparsedParts broken;
    final Environment environment;
    final HostScope host;
    final HostNames hostNames;
    final KindRules rules;
    final VariableAnalysis variables;
    final CallAnalysis functions;
    final ShapeAnalysis shapes;

    // Each pass has its own.
    ProblemCollector problems = new ProblemCollector();
    Reachability paths = new Reachability();

    /** The number of the pass. From the second on, it is known which variables are assigned anywhere. */
    int pass;

    boolean assumesWorst;

    /** The nodes that were walked, in all passes. */
    long work;

    /** The levels of nodes above the one that is being walked. */
    int depth;

    private final Compilation compilation;
    private final boolean findsKinds;
    private boolean learned;

    KindAnalysis(
            Script script,
            @Nullable UnparsedParts broken,
            Compilation compilation,
            HostScope host,
            boolean findsKinds) {
        this.script = script;
        this.broken = broken;
        this.compilation = compilation;
        this.environment = compilation.environment();
        this.host = host;
        this.hostNames = compilation.hostNames();
        this.findsKinds = findsKinds;
        this.rules = new KindRules(environment, findsKinds);
        this.variables = new VariableAnalysis(this);
        this.functions = new CallAnalysis(this);
        this.shapes = new ShapeAnalysis(this);
    }

    /** Returns the kinds of the text's result. */
    int run() {
        int kinds = walk();
        while (learned && findsKinds && !assumesWorst) {
            assumesWorst = ++pass == MOST_PASSES || work > MOST_WORK;
            kinds = walk();
        }
        return KindSet.has(kinds, KindSet.NULL)
                        && BlankResults.becomeZero(script, environment, key -> functions.builtIn(key) == null)
                ? (kinds & ~KindSet.NULL) | KindSet.NUMBER
                : kinds;
    }

    private int walk() {
        learned = false;
        problems = new ProblemCollector();
        paths = new Reachability();
        variables.startPass();
        functions.startPass();
        Source source = script.source();
        int kinds = new KindWalker(this, WalkedBody.ofText(source))
                .routine(new Expr.Block(script.statements(), 0, source.text().length()));
        paths.forgetSince(0);
        functions.walkBodies();
        shapes.endPass();
        return kinds;
    }

    /** Asks for another pass. */
    void learn() {
        learned = true;
    }

    void step() {
        if ((++work & CHECKPOINT_MASK) == 0) {
            compilation.checkpoint();
        }
    }
}
