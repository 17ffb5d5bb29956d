package org.abcalc.core.term;

import org.abcalc.Term;
import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.value.Percent;
import org.jspecify.annotations.Nullable;

/** How tightly the text of a term holds together. The levels of {@link Operator} are doubled, to leave room. */
final class Precedence {
    static final int STATEMENT = 0;
    static final int CHOICE = 1;
    static final int LOOSEST_OPERATOR = 2;

    /** The word covers a comparison after it, so it gets brackets inside all that is tighter than {@code and}. */
    static final int NOT = of(Operator.AND) + 1;

    static final int PREFIX = of(Operator.POWER) - 1;
    static final int POSTFIX = of(Operator.POWER) + 1;
    static final int NUMBER = POSTFIX + 1;
    static final int ATOM = NUMBER + 1;

    private Precedence() {}

    static int of(Operator operator) {
        return 2 * operator.level();
    }

    static int of(Term term) {
        Operator infix = infix(term);
        if (infix != null) {
            return of(infix);
        }
        return switch (term.kind()) {
            case VALUE -> ofValue(term.value());
            case OPERATOR -> ofAffix(term.name());
            case CHOICE -> isWrittenWithIf(term) ? STATEMENT : CHOICE;
            case STATEMENT -> STATEMENT;
            default -> ATOM;
        };
    }

    /** Returns the operator that stands outermost in the text, which for a fraction is its slash. */
    static @Nullable Operator infix(Term term) {
        return Terms.formOf(term).value() instanceof Num number && !number.isDecimal()
                ? Operator.DIVIDE
                : Spellings.infix(term);
    }

    /** A choice is written with {@code ? :}, unless it has no last resort or selects a statement. */
    static boolean isWrittenWithIf(Term choice) {
        return choice.parts().size() % 2 == 0
                || choice.parts().stream().anyMatch(part -> part.kind() == Term.Kind.STATEMENT);
    }

    /** Returns the level that the first operand of an operator needs to do without brackets. */
    static int beforeOperator(Operator operator, Term first) {
        Operator inner = infix(first);
        boolean continuesChain = inner != operator
                && (operator.level() == Operator.ADD.level() || operator.level() == Operator.MULTIPLY.level());
        return continuesChain ? of(operator) : afterOperator(operator);
    }

    /** Returns the level that the other operands need. A comparison in a comparison always gets brackets. */
    static int afterOperator(Operator operator) {
        return of(operator.compares() ? Operator.LESS : operator) + 1;
    }

    private static int ofValue(Value value) {
        if (value instanceof Percent percent) {
            return percent.amount().signum() < 0 ? PREFIX : POSTFIX;
        }
        return value instanceof Num number ? (number.signum() < 0 ? PREFIX : NUMBER) : ATOM;
    }

    private static int ofAffix(String name) {
        if (Spellings.isPrefix(name)) {
            return name.equals("not") ? NOT : PREFIX;
        }
        return Spellings.isPostfix(name) ? POSTFIX : ATOM;
    }
}
