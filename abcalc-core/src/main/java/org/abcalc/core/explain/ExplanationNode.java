package org.abcalc.core.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Place;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.error.Wording;
import org.abcalc.core.value.Excerpt;
import org.jspecify.annotations.Nullable;

/** A node of an explanation. It does not change once the tree is built. */
final class ExplanationNode implements Explanation {
    private final Span place;
    private final long evaluations;
    private final @Nullable Value value;
    private final @Nullable CalculatorException failure;
    private final Form form;
    private final List<ExplanationNode> children = new ArrayList<>(0);
    private boolean truncated;

    /** For the item that decided a search, its list and index. */
    private @Nullable String decidingItem;

    private Wording wording = Wording.DEFAULT;

    /** What the drawing has to know about a node. */
    enum Form {
        PLAIN,
        /** A literal. Its value can be read off the text around it, so it gets a line only if it was skipped. */
        LITERAL,
        /** A literal that is a branch of a choice. It gets a line, which shows the way that the choice went. */
        LITERAL_BRANCH,
        /** It had a value, which was too large to keep, could not be read, or held a record. */
        NOT_KEPT
    }

    ExplanationNode(
            Span place, long evaluations, @Nullable Value value, @Nullable CalculatorException failure, Form form) {
        this.place = place;
        this.evaluations = evaluations;
        this.value = value;
        this.failure = failure;
        this.form = form;
    }

    /** Returns the explanation of a whole text, without parts. */
    static ExplanationNode alone(
            Span place, @Nullable Value value, @Nullable CalculatorException failure, boolean truncated) {
        ExplanationNode explained = new ExplanationNode(place, 1, value, failure, Form.PLAIN);
        explained.truncated = truncated;
        return explained;
    }

    /** Returns the node of an item that decided a search. The place is that of the lambda's parameter. */
    static ExplanationNode ofDecidingItem(Span place, String text, @Nullable Value value) {
        ExplanationNode item = new ExplanationNode(place, 1, value, null, Form.PLAIN);
        item.decidingItem = text;
        return item;
    }

    void add(ExplanationNode child) {
        children.add(child);
    }

    void markTruncated() {
        truncated = true;
    }

    /** Gives the finished tree the calculator's wording. */
    ExplanationNode in(Wording chosen) {
        Deque<ExplanationNode> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            ExplanationNode node = open.remove();
            node.wording = chosen;
            if (node.failure instanceof Failure own) {
                own.in(chosen);
            }
            open.addAll(node.children);
        }
        return this;
    }

    @Override
    public String text() {
        return decidingItem != null ? decidingItem : Excerpt.of(place.source().text(), place.offset(), place.end());
    }

    @Override
    public Place place() {
        return wording.place(place);
    }

    @Override
    public long evaluations() {
        return evaluations;
    }

    @Override
    public Optional<Value> value() {
        return Optional.ofNullable(value);
    }

    @Override
    public Optional<CalculatorException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public List<Explanation> children() {
        return Collections.unmodifiableList(children);
    }

    @Override
    public boolean isTruncated() {
        return truncated;
    }

    @Override
    public String toString() {
        StringBuilder tree = new StringBuilder(line(true));
        drawChildren("\n", tree);
        return tree.toString();
    }

    private void drawChildren(String indent, StringBuilder tree) {
        List<ExplanationNode> drawn = children.stream()
                .filter(child -> child.form != Form.LITERAL || child.isSkipped())
                .toList();
        for (int i = 0; i < drawn.size(); i++) {
            boolean isLast = i == drawn.size() - 1 && !truncated;
            tree.append(indent)
                    .append(isLast ? "└─ " : "├─ ")
                    .append(drawn.get(i).line(false));
            drawn.get(i).drawChildren(indent + (isLast ? "   " : "│  "), tree);
        }
        if (truncated) {
            tree.append(indent).append("└─ ").append(wording.text(Message.of("explain.left-out")));
        }
    }

    private String line(boolean isTop) {
        String times = evaluations > 1
                ? "  " + wording.text(Message.of("explain.last-of").with("count", evaluations))
                : "";
        String decides = decidingItem == null ? "" : "  " + wording.text(Message.of("explain.decides"));
        return (text() + outcome(isTop) + times + decides).replaceAll("\\h*\\R\\s*", " ");
    }

    private String outcome(boolean isTop) {
        if (isSkipped()) {
            return "  " + wording.text(Message.of("explain.skipped"));
        }
        if (failure != null) {
            boolean isPassedOn = !isTop && children.stream().anyMatch(child -> child.failure != null);
            return "  →  "
                    + wording.text(
                            isPassedOn
                                    ? Message.of("explain.fails")
                                    : Wording.error(failure.kind(), Excerpt.ofMessage(failure.reason())));
        }
        if (form == Form.NOT_KEPT) {
            return "  →  " + wording.text(Message.of("explain.not-kept"));
        }
        return value == null || form != Form.PLAIN ? "" : "  →  " + wording.write(Excerpt.argument(value));
    }
}
