package org.abcalc.functions.general;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.core.trait.ItemFlow.DECIDES;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** The logical operators as a spreadsheet writes them. Like the operators, they evaluate only what they need. */
final class LogicFunctions {
    private static final int STEPS_PER_CONDITION = 4;

    private LogicFunctions() {}

    static List<FunctionDefinition> all() {
        Parameter conditions = Parameter.of("conditions", ANY).lazy().rest();
        return List.of(
                pure("And", BOOLEAN, "Whether all conditions hold, as with the operator; a list counts as its items.")
                        .parameter(conditions)
                        .example("And(2 > 1; 3 > 2)", "true")
                        .body(traits().flow(DECIDES).code(call -> new Tally(call, false).result())),
                pure("Or", BOOLEAN, "Whether any condition holds, as with the operator; a list counts as its items.")
                        .parameter(conditions)
                        .example("Or(1 > 2; 3 > 2)", "true")
                        .body(traits().flow(DECIDES).code(call -> new Tally(call, true).result())),
                pure("Xor", BOOLEAN, "Whether an odd number of conditions hold; a list counts as its items.")
                        .parameter(conditions)
                        .example("Xor(true; true; true)", "true")
                        .body(traits().flow(DECIDES).code(call -> new Tally(call, null).result())));
    }

    private static final class Tally {
        private final Call call;

        /** The truth that settles the result by itself. Xor has none. */
        private final @Nullable Boolean decisive;

        private boolean isOdd;
        private boolean hasKnown;
        private boolean hasNull;

        Tally(Call call, @Nullable Boolean decisive) {
            this.call = call;
            this.decisive = decisive;
        }

        @Nullable
        Boolean result() {
            for (int i = 0; call.has(i); i++) {
                if (settles(i, call.value(i))) {
                    return decisive;
                }
            }
            // A spreadsheet skips empty cells, and has no answer if that leaves nothing.
            if (hasNull && !(hasKnown && call.settings().nullsAsBlanks())) {
                return null;
            }
            return decisive == null ? isOdd : !decisive;
        }

        private boolean settles(int index, Value condition) {
            call.charge(STEPS_PER_CONDITION);
            if (condition.kind() == Value.Kind.LIST) {
                for (Value item : condition.asList()) {
                    if (settles(index, item)) {
                        return true;
                    }
                }
                return false;
            }
            if (condition.isNull()) {
                hasNull = true;
                return false;
            }
            boolean holds = Values.holds(call, index, condition);
            hasKnown = true;
            isOdd ^= holds;
            return decisive != null && decisive == holds;
        }
    }
}
