package org.abcalc.core.check;

import java.util.Arrays;
import java.util.List;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.check.shape.KindRules;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Kinds;

/** Finds the kinds that operators give, and reports the operands that they refuse. */
final class OperatorWalker {
    private final KindWalker walker;
    private final WalkedBody at;
    private final KindRules rules;

    OperatorWalker(KindWalker walker) {
        this.walker = walker;
        this.at = walker.body;
        this.rules = at.analysis().rules;
    }

    int unary(Bound.Unary unary) {
        int operand = counted(walker.walk(unary.operand()), unary.countsTest());
        return at.checked(rules.unary(unary.syntax().operator(), operand), unary.syntax());
    }

    int index(Bound.Index index) {
        int target = walker.walk(index.target());
        Expr.Position key = index.syntax().key();
        return at.checked(rules.index(target, walker.walk(index.key()), key.fromEnd()), key.value());
    }

    int slice(Bound.Slice slice) {
        int target = walker.walk(slice.target());
        int from = slice.from() == null ? KindSet.NUMBER : walker.walk(slice.from());
        int to = slice.to() == null ? KindSet.NUMBER : walker.walk(slice.to());
        // One end that is null makes the slice null, whatever the other is.
        return at.checked(rules.slice(target, from | (to & KindSet.NULL)), slice.syntax())
                | at.checked(rules.slice(target, to | (from & KindSet.NULL)), slice.syntax());
    }

    int chain(Bound.Infix infix) {
        if (infix instanceof Bound.Chain chain) {
            return chain.links().get(0).operator() == Operator.XOR ? conditions(chain.operands()) : pairs(chain);
        }
        return infix instanceof Bound.Ampersands ? ampersands(infix) : shortCircuit(infix);
    }

    private int pairs(Bound.Chain chain) {
        int left = counted(
                walker.walk(chain.operands().get(0)), chain.links().get(0).countsLeft());
        for (int i = 0; i < chain.links().size(); i++) {
            Bound.Link link = chain.links().get(i);
            Expr.Link sign = chain.syntax().links().get(i);
            int right = counted(walker.walk(chain.operands().get(i + 1)), link.countsRight());
            if (walker.warnings != null) {
                walker.warnings.link(chain, i, left, right);
            }
            if (link.comparedTruth() == null) {
                left = at.checked(rules.binary(link.operator(), left, right), sign.signStart(), sign.signEnd());
            } else {
                at.mismatch(at.span(sign.signStart(), sign.signEnd()), false, Kinds::testComparedWithNumber);
                left = KindSet.BOOLEAN;
            }
        }
        return left;
    }

    /** Returns an operand's kinds, given whether it is a test that counts as 1 or 0. */
    static int counted(int kinds, boolean counts) {
        return counts && KindSet.has(kinds, KindSet.BOOLEAN) ? KindSet.NUMBER | (kinds & KindSet.NULL) : kinds;
    }

    private int conditions(List<Bound> operands) {
        int kinds = KindSet.NONE;
        for (Bound operand : operands) {
            kinds |= walker.condition(operand);
        }
        return kinds;
    }

    /** Walks {@code and}, {@code or} or {@code ??}, of whose operands only the first is sure to run. */
    private int shortCircuit(Bound.Infix chain) {
        List<Bound> operands = chain.operands();
        boolean isLogic = chain instanceof Bound.Logic;
        int kinds = isLogic ? walker.condition(operands.get(0)) : walker.walk(operands.get(0));
        Reachability.Fork fork = at.analysis().flow.fork();
        for (Bound operand : operands.subList(1, operands.size())) {
            kinds = isLogic ? kinds | walker.condition(operand) : (kinds & ~KindSet.NULL) | walker.walk(operand);
        }
        at.analysis().flow.rejoin(fork);
        return kinds;
    }

    /** If any operand is text, all are joined. Otherwise they are combined bit by bit. */
    private int ampersands(Bound.Infix chain) {
        int[] operands = chain.operands().stream().mapToInt(walker::walk).toArray();
        int all = Arrays.stream(operands).reduce(KindSet.NONE, (a, b) -> a | b);
        boolean isText = Arrays.stream(operands).anyMatch(kinds -> KindSet.isOnly(kinds, KindSet.TEXT));
        if (!isText && KindSet.has(all, KindSet.TEXT)) {
            return KindSet.STRING | KindSet.NUMBER | (all & (KindSet.BOOLEAN | KindSet.NULL));
        }
        if (!isText
                && KindSet.has(all, KindSet.NULL)
                && at.environment().settings().nullsAsBlanks()) {
            return KindSet.STRING | KindSet.NUMBER | (all & KindSet.BOOLEAN);
        }
        int kinds = isText ? KindSet.STRING | (all & KindSet.NULL) : operands[0];
        for (int i = isText ? 0 : 1; i < operands.length; i++) {
            Expr.Link sign = chain.syntax().links().get(Math.max(0, i - 1));
            kinds = at.checked(rules.binary(Operator.AMPERSAND, kinds, operands[i]), sign.signStart(), sign.signEnd());
        }
        return kinds;
    }
}
