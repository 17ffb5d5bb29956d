package org.abcalc.core.error;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The formulas of a model that led to a failure. Each shares the chain of the one that it read, so a failure at the end
 * of a long chain costs one link for each formula.
 */
final class FormulaChain implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_SHOWN = 12;

    private final String name;
    private final String failed;
    private final @Nullable FormulaChain rest;

    FormulaChain(String name, @Nullable FormulaChain rest) {
        this.name = name;
        this.failed = rest == null ? name : rest.failed;
        this.rest = rest;
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (FormulaChain link = this; link != null; link = link.rest) {
            names.add(link.name);
        }
        return Collections.unmodifiableList(names);
    }

    /** Returns the names with arrows between them; of a long chain, the first ones and the last. */
    @Override
    public String toString() {
        List<String> shown = new ArrayList<>();
        FormulaChain link = this;
        for (; link.rest != null && shown.size() < MOST_SHOWN; link = link.rest) {
            shown.add(link.name);
        }
        if (link.rest != null) {
            shown.add("…");
        }
        shown.add(failed);
        return String.join(" → ", shown);
    }

    // Writing the links themselves would take a level of the stack for each.
    private Object writeReplace() {
        return new Flat(names());
    }

    private record Flat(List<String> names) implements Serializable {
        private Object readResolve() {
            FormulaChain chain = new FormulaChain(names.get(names.size() - 1), null);
            for (int i = names.size() - 2; i >= 0; i--) {
                chain = new FormulaChain(names.get(i), chain);
            }
            return chain;
        }
    }
}
