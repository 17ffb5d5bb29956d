package org.abcalc.rules;

import java.util.List;
import java.util.Set;
import org.abcalc.Expression;

/** A compiled rule, with what an event must have for it to be true. */
record Rule(String name, Expression expression, List<Requirement> requirements) {
    /** The field must have one of the keys. */
    record Requirement(Field field, Set<Object> keys) {}
}
