package org.abcalc.core.check.warning;

import java.util.function.Supplier;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Expr;

/** The text that warnings are about, and where they go. */
public interface CheckedText {
    /** Returns the text. */
    Source source();

    /** Returns the calculator. */
    Environment environment();

    /** Adds a warning. Its message is made only if it is shown. */
    void warn(Span place, Supplier<Failure> warning);

    /** Returns the place of an expression. */
    default Span span(Expr expr) {
        return source().span(expr);
    }

    /** Returns the place between two offsets. */
    default Span span(int start, int end) {
        return source().span(start, end);
    }

    /** Returns an expression's text in a form that any operator can take. */
    default String asOperand(Expr expr) {
        boolean standsAlone = expr instanceof Expr.Name
                || expr instanceof Expr.Literal
                || expr instanceof Expr.Group
                || expr instanceof Expr.Invoke
                || expr instanceof Expr.Index;
        return standsAlone ? span(expr).text() : "(" + span(expr).text() + ")";
    }
}
