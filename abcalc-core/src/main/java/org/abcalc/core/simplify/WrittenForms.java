package org.abcalc.core.simplify;

import java.util.List;
import org.abcalc.Term;
import org.abcalc.ValueType;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.term.Spellings;
import org.abcalc.core.term.Terms;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.core.trait.KindKeeping;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.NumericText;

/**
 * Knows the places where the binder goes by how an operand is written, and not by its value. A simpler operand must not
 * gain or lose such a meaning, so some stay as they are and others are disguised.
 */
final class WrittenForms {
    private final Environment environment;
    private final Dependencies dependencies;

    WrittenForms(Environment environment, Dependencies dependencies) {
        this.environment = environment;
        this.dependencies = dependencies;
    }

    /** Tells whether a term is a comparison, or a call that gives a boolean. */
    boolean isTest(Term term) {
        Operator operator = Spellings.infix(term);
        PackFunction function = dependencies.javaFunction(term);
        return (operator != null && operator.compares())
                || (function != null && function.resultType() == ValueType.BOOLEAN);
    }

    /** Tells whether a test would count as 1 or 0 at an index of a term. */
    boolean countsTestAt(Term parent, int index) {
        Operator operator = Spellings.infix(parent);
        if (operator != null && operator.level() == Operator.EQUAL.level()) {
            return index == 0 && isZeroOrOne(parent.parts().get(1));
        }
        return (operator != null && operator.countsTests())
                || Spellings.isOperator(parent, "-")
                || (isCompoundAssignment(parent) && index == 1);
    }

    /** Tells whether a written 0 would count as 0% among a call's arguments. */
    boolean keepsPercents(Term call, int index) {
        PackFunction function = dependencies.javaFunction(call);
        if (function == null) {
            return false;
        }
        KindKeeping keeping = function.traits().kindKeeping();
        return keeping == null ? function.traits().itemFlow() == ItemFlow.AGGREGATES : index < keeping.quantities();
    }

    static boolean isWrittenZero(Term term) {
        boolean isSigned =
                term.parts().size() == 1 && (Spellings.isOperator(term, "-") || Spellings.isOperator(term, "+"));
        return isSigned
                ? isWrittenZero(term.parts().get(0))
                : Terms.formOf(term).value() instanceof Num number && number.signum() == 0;
    }

    /** Returns an argument with a product in the place of each written 0, so that those stay numbers. */
    static Term withoutWrittenZeros(Term term) {
        if (term.kind() == Term.Kind.LIST) {
            return Terms.with(
                    term,
                    term.parts().stream().map(WrittenForms::withoutWrittenZeros).toList());
        }
        return isWrittenZero(term) ? Term.operator("*", Term.of(0), Term.of(1)) : term;
    }

    /**
     * Returns a simpler part in a form that means what the original did.
     *
     * @param earlier the simpler forms of the parts before it
     */
    Term inPlaceOf(Term parent, List<Term> earlier, Term simpler) {
        int index = earlier.size();
        Term original = parent.parts().get(index);
        Operator operator = Spellings.infix(parent);
        boolean isOperand = parent.kind() == Term.Kind.OPERATOR || isCompoundAssignment(parent);
        if (isOperand && Spellings.isJump(simpler) && !Spellings.isJump(original)) {
            return Term.statement(Spellings.BLOCK, simpler);
        }
        boolean becomesCount = countsTestAt(parent, index) && isTest(simpler) && !isTest(original);
        boolean becomesTruth = operator != null
                && operator.level() == Operator.EQUAL.level()
                && index == 1
                && isTest(earlier.get(0))
                && isZeroOrOne(simpler)
                && !isZeroOrOne(original);
        if (becomesCount || becomesTruth) {
            return Term.operator("+", simpler);
        }
        boolean adds =
                (operator != null && operator.level() == Operator.ADD.level()) || Spellings.isStatement(parent, "+=");
        return adds && isWords(simpler) && !isWords(original) ? Term.operator("+", simpler) : simpler;
    }

    /** Returns a simpler last statement in a form that makes the text give 0 for a blank just if it did before. */
    Term asLastStatement(Term original, Term simpler, boolean isOnlyOne) {
        if (!environment.settings().nullsAsBlanks() || passesCellOn(original) == passesCellOn(simpler)) {
            return simpler;
        }
        if (!passesCellOn(original)) {
            return Term.statement(Spellings.BLOCK, simpler);
        }
        if (isOnlyOne && simpler.kind() == Term.Kind.VALUE) {
            return simpler.value().isNull() ? Term.of(0) : simpler;
        }
        return Term.operator("+", Spellings.isJump(simpler) ? Term.statement(Spellings.BLOCK, simpler) : simpler);
    }

    private boolean passesCellOn(Term term) {
        PackFunction function = dependencies.javaFunction(term);
        return term.kind() == Term.Kind.CHOICE
                || (Spellings.isOperator(term, "+") && term.parts().size() == 1)
                || (function != null && function.traits().blankResultIsZero());
    }

    /** With {@code numbersFromText}, written words make {@code +} join. */
    private boolean isWords(Term term) {
        return environment.settings().numbersFromText()
                && term.kind() == Term.Kind.VALUE
                && Kinds.isText(term.value())
                && NumericText.isWords(term.value().asString(), environment.notation());
    }

    private static boolean isCompoundAssignment(Term term) {
        return Spellings.isAssignment(term) && !term.name().equals(":=");
    }

    private static boolean isZeroOrOne(Term term) {
        return Terms.formOf(term).value() instanceof Num number && (number.signum() == 0 || number.equals(Num.of(1)));
    }
}
