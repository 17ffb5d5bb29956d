package org.abcalc.core.check.warning;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.abcalc.Value;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.check.shape.ShapeRules;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.trait.Search;
import org.abcalc.core.value.Kinds;

/** Finds the written texts that are compared with an enum of the schema, or with what {@code Schema.oneOf} describes. */
public final class ComparedTexts {
    private static final int MOST_LISTED = 12;
    private static final int MOST_CANDIDATES = 1000;

    private final BiConsumer<Expr.Literal, List<Set<String>>> receiver;

    private ComparedTexts(BiConsumer<Expr.Literal, List<Set<String>>> receiver) {
        this.receiver = receiver;
    }

    /** Gives each such text of a node to a receiver, with the texts that it can match. The shapes are the operands'. */
    public static void find(Bound node, List<Shape> shapes, BiConsumer<Expr.Literal, List<Set<String>>> receiver) {
        ComparedTexts texts = new ComparedTexts(receiver);
        if (node instanceof Bound.Chain chain) {
            Operator operator = chain.links().get(0).operator();
            if (operator.level() == Operator.EQUAL.level()) {
                texts.compare(shapes.get(0), chain.operands().get(1));
                texts.compare(shapes.get(1), chain.operands().get(0));
            } else if (operator == Operator.IN || operator == Operator.NOT_IN) {
                texts.search(chain.operands(), shapes, 0, 1);
            }
        } else if (node instanceof Bound.PackCall call && call.refusal() == null) {
            Search search = call.function().traits().search();
            if (search == Search.FIRST_AMONG_KEYS) {
                for (int key = 1; key + 1 < call.arguments().size(); key += 2) {
                    texts.compare(shapes.get(0), call.arguments().get(key).value());
                }
            } else if (search != null) {
                int sought = search == Search.FIRST_IN_SECOND ? 0 : 1;
                texts.search(call.values(), shapes, sought, 1 - sought);
            }
        }
    }

    private void search(List<Bound> operands, List<Shape> shapes, int sought, int list) {
        if (Bound.ungrouped(operands.get(list)) instanceof Bound.ListOf written) {
            written.items().forEach(item -> compare(shapes.get(sought), item));
        }
        if (KindSet.isOnly(shapes.get(list).kinds, KindSet.LIST) && operands.get(sought) instanceof Bound.Constant) {
            compare(new ShapeRules().part(shapes.get(list), 0), operands.get(sought));
        }
    }

    private void compare(Shape shape, Bound other) {
        if (Bound.ungrouped(other).syntax() instanceof Expr.Literal literal && Kinds.isText(literal.value())) {
            List<Set<String>> possible = shape.possibleTexts();
            if (!possible.isEmpty()) {
                receiver.accept(literal, possible);
            }
        }
    }

    /** Warns of a text that is none of the possible ones. Where null is a blank, {@code ""} is the test for it. */
    public static void warn(Expr.Literal literal, List<Set<String>> possible, CheckedText at) {
        String text = literal.value().asString();
        if (possible.stream().anyMatch(texts -> texts.contains(text))
                || (text.isEmpty() && at.environment().settings().nullsAsBlanks())) {
            return;
        }
        Span place = at.span(literal);
        at.warn(place, () -> {
            List<String> all = possible.stream()
                    .flatMap(Set::stream)
                    .distinct()
                    .limit(MOST_CANDIDATES)
                    .toList();
            String meant = all.stream()
                    .filter(text.strip()::equalsIgnoreCase)
                    .findFirst()
                    .orElse(Names.nearest(text, all));
            Message warning = Message.of("warning.impossible-text").with("text", Names.shorten(text));
            if (meant != null) {
                return Failure.value(warning.then(Names.suggestion(meant)))
                        .fixedBy(place.replacedBy(Value.of(meant).toString()));
            }
            List<Message> listed = all.stream()
                    .limit(MOST_LISTED)
                    .map(one -> Message.of("text.quoted").with("text", Names.shorten(one)))
                    .toList();
            return Failure.value(
                    listed.isEmpty() || all.size() > MOST_LISTED
                            ? warning
                            : warning.then(Message.of("advice.possible-texts").with("texts", listed)));
        });
    }
}
