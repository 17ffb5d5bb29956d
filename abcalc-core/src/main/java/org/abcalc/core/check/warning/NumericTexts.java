package org.abcalc.core.check.warning;

import java.util.List;
import java.util.stream.IntStream;
import org.abcalc.CalculatorException;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.trait.Search;
import org.abcalc.core.value.Kinds;

/** Warns of text that looks like a number, where it is joined to a number or looked up among numbers. */
final class NumericTexts {
    private static final int LONGEST_NUMBER = 60;

    private final CheckedText at;
    private final boolean applies;

    NumericTexts(CheckedText at) {
        this.at = at;
        this.applies = !at.environment().settings().numbersFromText();
    }

    /** Looks at a link of a chain, whose operands have these kinds. */
    void link(Expr.Chain chain, int index, int left, int right) {
        if (!applies) {
            return;
        }
        Expr.Link link = chain.links().get(index);
        if (link.operator() == Operator.ADD) {
            if (index == 0 && KindSet.isOnly(right, KindSet.NUMERIC)) {
                joined(chain.first());
            } else if (KindSet.isOnly(left, KindSet.NUMERIC)) {
                joined(link.operand());
            }
        } else if (index == 0
                && (link.operator() == Operator.IN || link.operator() == Operator.NOT_IN)
                && link.operand() instanceof Expr.ListOf list) {
            lookedUp(chain.first(), left, list.items());
        }
    }

    /** Looks at the right side of a {@code +=}, whose variable has these kinds. */
    void added(int old, Expr operand) {
        if (applies && KindSet.isOnly(old, KindSet.NUMERIC)) {
            joined(operand);
        }
    }

    /** Looks at the built-in functions that search a list. */
    void call(Bound.PackCall call) {
        List<Expr> arguments = call.syntax().arguments();
        if (!applies || arguments.size() < 2) {
            return;
        }
        Search search = call.function().traits().search();
        int sought = search == Search.SECOND_IN_FIRST ? 1 : 0;
        if (search == null || !(arguments.get(sought) instanceof Expr.Literal literal)) {
            return;
        }
        int kinds = KindSet.of(literal.value().kind());
        if (search == Search.FIRST_AMONG_KEYS) {
            lookedUp(
                    literal,
                    kinds,
                    IntStream.range(0, (arguments.size() - 1) / 2)
                            .mapToObj(i -> arguments.get(2 * i + 1))
                            .toList());
        } else if (arguments.get(1 - sought) instanceof Expr.ListOf list) {
            lookedUp(literal, kinds, list.items());
        }
    }

    private void joined(Expr operand) {
        if (isNumericText(operand)) {
            warnOf(operand, Message.of("warning.text-joined"));
        }
    }

    private void lookedUp(Expr sought, int kinds, List<Expr> items) {
        if (items.isEmpty()) {
            return;
        }
        if (KindSet.isOnly(kinds, KindSet.TEXT) && items.stream().allMatch(NumericTexts::isNumber)) {
            if (isNumericText(sought)) {
                warnOf(sought, Message.of("warning.quoted-among-numbers"));
            } else if (!(sought instanceof Expr.Literal)) {
                Span place = at.span(sought);
                at.warn(
                        place,
                        () -> Failure.type(Message.of("warning.text-among-numbers"))
                                .fixedBy(place.replacedBy("ToNumber(" + place.text() + ")")));
            }
        } else if (KindSet.isOnly(kinds, KindSet.NUMERIC)) {
            items.stream().filter(this::isNumericText).forEach(item -> warnOf(item, Message.of("warning.quoted-item")));
        }
    }

    private static boolean isNumber(Expr expr) {
        return expr instanceof Expr.Unary signed
                ? isNumber(signed.operand())
                : expr instanceof Expr.Literal literal && Kinds.numeric(literal.value()) != null;
    }

    private boolean isNumericText(Expr expr) {
        if (!(expr instanceof Expr.Literal literal)
                || !Kinds.isText(literal.value())
                || expr.end() - expr.start() > LONGEST_NUMBER) {
            return false;
        }
        String text = literal.value().asString();
        // With a space or a sign at its end, a text is a label, as "1. " and "50%" are.
        if (text.isEmpty()
                || Character.isWhitespace(text.charAt(0))
                || !Character.isDigit(text.codePointBefore(text.length()))) {
            return false;
        }
        try {
            at.environment().notation().readNumber(text);
            return true;
        } catch (CalculatorException e) {
            return false;
        }
    }

    private void warnOf(Expr literal, Message message) {
        Span place = at.span(literal);
        at.warn(place, () -> {
            String text = ((Expr.Literal) literal).value().asString();
            // A comma could separate once it is outside the quotes, and a sign could join an operator.
            boolean isPlain = text.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9'));
            return Failure.type(message).fixedBy(place.replacedBy(isPlain ? text : "ToNumber(" + place.text() + ")"));
        });
    }
}
