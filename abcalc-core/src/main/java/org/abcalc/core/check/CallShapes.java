package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;

/** Follows shapes into and out of a {@code fn}, and keeps what recursions and folds hand from one pass to the next. */
final class CallShapes {
    private final KindAnalysis analysis;
    private final ShapeAnalysis shapes;
    private final ShapeRules rules;
    private final IdentityHashMap<Expr.Invoke, GrowingShape> folded = new IdentityHashMap<>();
    private final IdentityHashMap<Declaration, List<GrowingShape>> recursiveArguments = new IdentityHashMap<>();

    CallShapes(KindAnalysis analysis, ShapeAnalysis shapes) {
        this.analysis = analysis;
        this.shapes = shapes;
        this.rules = shapes.rules;
    }

    /** Returns the shape of what the lambda of a fold gives. */
    GrowingShape folded(Expr.Invoke call) {
        return folded.computeIfAbsent(call, unused -> new GrowingShape(analysis));
    }

    /** Returns the shapes of the arguments of the {@code fn} call that is being walked. */
    List<Shape> arguments() {
        return List.copyOf(shapes.operands());
    }

    /** Notes a call of a {@code fn} that is under way. Like any call that is not followed, it reads its arguments whole. */
    void recursed(Declaration function, boolean isFollowedLater) {
        if (!shapes.isOn()) {
            return;
        }
        List<GrowingShape> known = recursiveArguments.computeIfAbsent(function, unused -> new ArrayList<>());
        List<Shape> arguments = shapes.operands();
        for (int i = 0; isFollowedLater && i < function.parameters().size(); i++) {
            if (i == known.size()) {
                known.add(new GrowingShape(analysis));
            }
            boolean isKnown = i < arguments.size() && shapes.readPaths == null;
            known.get(i).add(isKnown ? arguments.get(i) : Shape.ANY);
        }
    }

    /** Returns the shapes of the arguments in all recursive calls of a {@code fn}. */
    List<Shape> recursiveArguments(Declaration function) {
        return recursiveArguments.getOrDefault(function, List.of()).stream()
                .map(GrowingShape::get)
                .toList();
    }

    /** Ends a followed call, whose body was walked last. What a recursive call gives is not followed. */
    void returned(Declaration function) {
        if (recursiveArguments.containsKey(function)) {
            rules.readWhole(shapes.latest());
        }
        if (shapes.isOn()) {
            shapes.decide(shapes.latest());
        }
    }
}
