package org.abcalc.core.simplify;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Term;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.term.Spellings;
import org.abcalc.core.term.Terms;
import org.abcalc.core.value.Bool;

/** Drops the operands and branches that values have decided. What comes before a value still runs, as it may fail. */
final class Branches {
    private final TermEvaluator evaluator;
    private final WrittenForms forms;
    private final boolean nullsAsBlanks;

    Branches(TermEvaluator evaluator, WrittenForms forms, boolean nullsAsBlanks) {
        this.evaluator = evaluator;
        this.forms = forms;
        this.nullsAsBlanks = nullsAsBlanks;
    }

    Term prune(Term term) {
        Operator operator = Spellings.infix(term);
        if (operator == Operator.AND || operator == Operator.OR) {
            return logic(term, operator == Operator.OR);
        } else if (operator == Operator.COALESCE) {
            return firstPresent(term);
        }
        return term.kind() == Term.Kind.CHOICE ? choice(term) : term;
    }

    private Term choice(Term choice) {
        List<Term> parts = choice.parts();
        List<Term> kept = new ArrayList<>();
        for (int i = 0; i < parts.size(); i += 2) {
            Boolean holds = i + 1 < parts.size() ? evaluator.truthOf(parts.get(i)) : Boolean.TRUE;
            if (holds == null) {
                kept.addAll(parts.subList(i, i + 2));
            } else if (holds) {
                kept.add(parts.get(Math.min(i + 1, parts.size() - 1)));
                break;
            }
        }
        return kept.isEmpty() ? Term.of(null) : withAtLeastTwo(choice, kept);
    }

    private static Term firstPresent(Term run) {
        List<Term> kept = new ArrayList<>();
        for (Term operand : run.parts()) {
            if (!isNull(operand)) {
                kept.add(operand);
                if (operand.kind() == Term.Kind.VALUE
                        || operand.kind() == Term.Kind.LIST
                        || operand.kind() == Term.Kind.RECORD) {
                    break;
                }
            }
        }
        return kept.isEmpty() ? Term.of(null) : withAtLeastTwo(run, kept);
    }

    private Term logic(Term run, boolean deciding) {
        List<Term> kept = new ArrayList<>();
        boolean droppedEarly = false;
        for (Term operand : run.parts()) {
            Boolean truth = isNull(operand) ? null : evaluator.truthOf(operand);
            if (truth == null) {
                kept.add(operand);
            } else if (truth == deciding) {
                kept.add(Term.of(deciding));
                break;
            } else {
                droppedEarly |= kept.size() < 2;
            }
        }
        if (kept.isEmpty()) {
            return Term.of(!deciding);
        }
        // The first step makes a boolean of a number, and false of a blank, which then decides an "and".
        Term first = kept.get(0);
        boolean needsStep =
                nullsAsBlanks ? droppedEarly && !isNeverBlank(first) : kept.size() == 1 && !isLogical(first);
        if (needsStep) {
            kept.add(1, Term.of(!deciding));
        }
        return withAtLeastTwo(run, kept);
    }

    /** Tells whether a term gives nothing but true, false and null. */
    private boolean isLogical(Term term) {
        return forms.isTest(term) || isNeverBlank(term);
    }

    /** Tells whether a term gives nothing but true and false where null is a blank. */
    private static boolean isNeverBlank(Term term) {
        Operator operator = Spellings.infix(term);
        if (operator != null) {
            return operator.compares() || operator.level() <= Operator.AND.level();
        }
        return Spellings.isOperator(term, "not") || Terms.formOf(term).value() instanceof Bool;
    }

    private static boolean isNull(Term term) {
        return term.kind() == Term.Kind.VALUE && term.value().isNull();
    }

    private static Term withAtLeastTwo(Term term, List<Term> parts) {
        return parts.size() == 1 ? parts.get(0) : Terms.with(term, parts);
    }
}
