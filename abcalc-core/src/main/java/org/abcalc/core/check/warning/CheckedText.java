package org.abcalc.core.check.warning;

import java.util.function.Supplier;
import org.abcalc.Edit;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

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

    /** Adds a warning about a value, whose fix replaces the place itself. */
    default void warn(Span place, Message warning, Supplier<String> replacement) {
        warn(place, () -> Failure.value(warning).fixedBy(place.replacedBy(replacement.get())));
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

    /** Returns the text of a call of a function with an expression as its argument. */
    default String wrapped(String function, Expr argument) {
        return function
                + (argument instanceof Expr.Group
                        ? span(argument).text()
                        : "(" + span(argument).text() + ")");
    }

    /** Returns the edit that passes an operator's left side through a function, also in an assignment such as {@code +=}. */
    default Edit convertingLeft(String function, Expr left, Expr.@Nullable Assign compound) {
        if (compound == null) {
            return span(left).replacedBy(wrapped(function, left));
        }
        String sign = compound.operator() == Operator.ADD ? " + " : " - ";
        String value =
                compound.value() instanceof Expr.Unary ? span(compound.value()).text() : asOperand(compound.value());
        return span(compound).replacedBy(span(left).text() + " := " + wrapped(function, left) + sign + value);
    }
}
