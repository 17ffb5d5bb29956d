package org.abcalc.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules that may be true for an event. It is a tree that branches on the value of a field, and a rule lies at
 * the end of each way that meets its requirements. It does not change once it is built.
 */
final class RuleIndex {
    /** Bounds the places of a rule with several lists, which would otherwise have one for each combination. */
    private static final int MOST_PLACES = 64;

    private static final Object UNREAD = new Object();

    private static final class Node {
        final List<Integer> rules = new ArrayList<>(0);
        final Map<Integer, Map<Object, Node>> childrenByField = new HashMap<>();
    }

    private final List<Rule> rules;
    private final List<Field> fields = new ArrayList<>();
    private final Node root = new Node();

    RuleIndex(Collection<Rule> all) {
        this.rules = List.copyOf(all);
        Map<Field.Name, Integer> numbers = new HashMap<>();
        for (int position = 0; position < rules.size(); position++) {
            List<Node> places = List.of(root);
            for (Rule.Requirement requirement : rules.get(position).requirements()) {
                int keys = requirement.keys().size();
                if (places.size() == 1 || keys == 1 || (long) places.size() * keys <= MOST_PLACES) {
                    int field = numbers.computeIfAbsent(requirement.field().name, name -> {
                        fields.add(requirement.field());
                        return fields.size() - 1;
                    });
                    places = children(places, field, requirement.keys());
                }
            }
            for (Node place : places) {
                place.rules.add(position);
            }
        }
    }

    private static List<Node> children(List<Node> parents, int field, Set<Object> keys) {
        List<Node> found = new ArrayList<>();
        for (Node parent : parents) {
            Map<Object, Node> children = parent.childrenByField.computeIfAbsent(field, unused -> new HashMap<>());
            keys.forEach(key -> found.add(children.computeIfAbsent(key, unused -> new Node())));
        }
        return found;
    }

    /** Returns the rules that have to run, in their order. */
    List<Rule> candidates(Map<String, ?> event) {
        @Nullable Object[] keys = new Object[fields.size()];
        Arrays.fill(keys, UNREAD);
        List<Integer> positions = new ArrayList<>();
        collect(root, event, keys, positions);
        Collections.sort(positions);
        List<Rule> found = new ArrayList<>(positions.size());
        int previous = -1;
        for (int position : positions) {
            if (position != previous) {
                found.add(rules.get(position));
            }
            previous = position;
        }
        return found;
    }

    private void collect(Node node, Map<String, ?> event, @Nullable Object[] keys, List<Integer> positions) {
        positions.addAll(node.rules);
        node.childrenByField.forEach((field, children) -> {
            if (keys[field] == UNREAD) {
                keys[field] = fields.get(field).keyIn(event);
            }
            if (keys[field] == null) {
                children.values().forEach(child -> collect(child, event, keys, positions));
                return;
            }
            Node child = children.get(keys[field]);
            if (child != null) {
                collect(child, event, keys, positions);
            }
        });
    }
}
