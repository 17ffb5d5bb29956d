package org.abcalc.core.check.warning;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.PeriodValue;
import org.jspecify.annotations.Nullable;

/**
 * Warns of {@code Today() - born >= #18 years#}, which holds before the birthday since a difference is in days, of a date
 * in quotes beside a period, and of {@code #today#} in a function.
 */
public final class DateWarnings {
    private static final int MONTHS_IN_YEAR = 12;

    private static final int LONGEST_DATE = 60;

    /** Reading a date is slow, so only so many texts of a body are tried. */
    private static final int MOST_TEXTS = 200;

    private int textsRead;
    private final CheckedText at;
    private final Set<Expr> differences = Collections.newSetFromMap(new IdentityHashMap<>(1));

    /** The keys of the variables that were last given a difference. */
    private final Set<String> holders = new HashSet<>();

    DateWarnings(CheckedText at) {
        this.at = at;
    }

    /** Returns the warning for a date such as {@code #today#} in a function, where it keeps the day that it was read. */
    public static Failure frozen(Span date, boolean isInLibrary, Environment environment) {
        Message frozen = isInLibrary ? Message.of("warning.date-in-library") : Message.of("warning.date-in-function");
        Failure warning = Failure.value(frozen.with("date", Names.shorten(date.text())));
        String word = Names.key(date.text().substring(1, date.length() - 1).strip());
        return environment.function(word) instanceof PackFunction clock
                        && clock.builtIn()
                        && clock.arity().fits(0)
                ? warning.fixedBy(date.replacedBy(clock.name() + "()"))
                : warning;
    }

    /** Takes note of a link of a chain, whose operands have these kinds. */
    void link(Expr.Chain chain, int index, int left, int right) {
        Expr.Link link = chain.links().get(index);
        Operator operator = link.operator();
        if (index > 0) {
            return;
        }
        if (operator == Operator.SUBTRACT) {
            if (chain.links().size() == 1 && KindSet.has(left, KindSet.DATE) && KindSet.has(right, KindSet.DATE)) {
                differences.add(chain);
            }
        } else if (operator == Operator.DIVIDE || operator.compares()) {
            check(chain.first(), operator, link.operand());
            if (operator != Operator.DIVIDE) {
                check(link.operand(), mirrored(operator), chain.first());
            }
        }
    }

    /** Looks at one side of a {@code +} whose other side has these kinds. {@code "2024-03-10" + #30 days#} joins. */
    void joined(Expr operand, Origin origin, int other, Expr.@Nullable Assign compound) {
        String text = origin.text();
        if (text == null
                || !KindSet.isOnly(other, KindSet.PERIOD)
                || text.length() > LONGEST_DATE
                || !text.equals(text.strip())
                || text.chars().noneMatch(Character::isDigit)
                || ++textsRead > MOST_TEXTS) {
            return;
        }
        try {
            String reader = at.environment().notation().readTemporal(text) instanceof TemporalLiteral.Span
                    ? "ToPeriod"
                    : "ToDate";
            at.warn(
                    at.span(operand),
                    () -> Failure.type(Message.of("warning.date-text-joined"))
                            .fixedBy(at.convertingLeft(reader, operand, compound)));
        } catch (CalculatorException noDate) {
            // Any other text is meant to be joined.
        }
    }

    void assignment(Expr.Name variable, Expr.Assign assignment) {
        if (assignment.operator() == null && differences.contains(Expr.ungrouped(assignment.value()))) {
            holders.add(variable.key());
        } else {
            holders.remove(variable.key());
        }
    }

    private static Operator mirrored(Operator operator) {
        return switch (operator) {
            case LESS -> Operator.GREATER;
            case LESS_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
            case GREATER -> Operator.LESS;
            case GREATER_OR_EQUAL -> Operator.LESS_OR_EQUAL;
            default -> operator;
        };
    }

    private void check(Expr one, Operator operator, Expr other) {
        Expr difference = Expr.ungrouped(one);
        Expr period = Expr.ungrouped(other);
        long months = months(period);
        if (months == 0
                || !(differences.contains(difference)
                        || (difference instanceof Expr.Name name && holders.contains(name.key())))) {
            return;
        }
        Span place = at.span(Math.min(one.start(), other.start()), Math.max(one.end(), other.end()));
        at.warn(place, () -> {
            Failure warning = Failure.value(
                    months % MONTHS_IN_YEAR == 0
                            ? Message.of("warning.days-as-years")
                            : Message.of("warning.days-as-months"));
            String fix = difference instanceof Expr.Chain dates && period instanceof Expr.Literal length
                    ? onCalendar(dates, operator, length)
                    : null;
            return fix == null ? warning : warning.fixedBy(place.replacedBy(fix));
        });
    }

    /** Returns the months in a period that is written out, or in one that is a factor of a product. */
    private static long months(Expr expr) {
        if (expr instanceof Expr.Chain product
                && product.links().size() == 1
                && product.links().get(0).operator() == Operator.MULTIPLY) {
            return months(product.first()) + months(product.links().get(0).operand());
        }
        return expr instanceof Expr.Literal literal && literal.value() instanceof PeriodValue period
                ? period.months()
                : 0;
    }

    /** Counting whole years cannot tell "more than 18 years" from "18 years", so those compare the dates instead. */
    private @Nullable String onCalendar(Expr.Chain dates, Operator operator, Expr.Literal length) {
        String to = at.span(dates.first()).text();
        String from = at.span(dates.links().get(0).operand()).text();
        long months = months(length);
        boolean inYears = months % MONTHS_IN_YEAR == 0;
        long count = inYears ? months / MONTHS_IN_YEAR : months;
        String between = (inYears ? "YearsBetween(" : "MonthsBetween(") + from + "; " + to + ")";
        String anniversary = from + " + " + at.span(length).text();
        boolean isWhole = months > 0 && length.value().equals(new PeriodValue(months, Duration.ZERO));
        return switch (operator) {
            case GREATER_OR_EQUAL -> isWhole ? between + " >= " + count : to + " >= " + anniversary;
            case LESS -> isWhole ? between + " < " + count : to + " < " + anniversary;
            case GREATER -> to + " > " + anniversary;
            case LESS_OR_EQUAL -> to + " <= " + anniversary;
            case EQUAL -> to + " == " + anniversary;
            case NOT_EQUAL -> to + " != " + anniversary;
            case DIVIDE -> isWhole && count == 1 ? between : null;
            default -> null;
        };
    }
}
