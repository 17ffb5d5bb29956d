package org.abcalc.functions.support;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Budget;
import org.abcalc.functions.support.PowerSum.Term;

/**
 * Rules out, cheaply and in {@code double}s, nearly all places where a {@link PowerSum} could be zero.
 *
 * <p>As functions of ln x, the logarithms of the sum's positive part and of its negative part are both convex. So where
 * a tangent of one is above the other at both ends of a range, the two cannot meet inside it.
 */
final class RootWindows {
    private static final double RELATIVE_ERROR = 1e-12;
    private static final double ABSOLUTE_ERROR = 1e-9;

    /** A range is halved until the ratio of any two terms changes by at most this share across it. */
    private static final double FINEST_CHANGE = 1.0 / 64;

    private static final int STEPS_PER_TERM = 8;
    private static final int STEPS_TO_READ_TERM = 40;

    /** A range of ln x. */
    record Window(double low, double high) {
        double distanceTo(double place) {
            return Math.max(0, Math.max(low - place, place - high));
        }
    }

    /** The logarithm of a part at some place, and its slope there. */
    private record Tangent(double height, double slope) {}

    private final Budget budget;
    private final double[] logarithms;
    private final double[] exponents;
    private final boolean[] positive;
    private final List<Window> found = new ArrayList<>();
    private boolean changesSign;

    /** Takes terms other than zero, whose exponents rise. */
    RootWindows(List<Term> terms, Budget budget) {
        budget.charge((long) STEPS_TO_READ_TERM * terms.size());
        this.budget = budget;
        logarithms = new double[terms.size()];
        exponents = new double[terms.size()];
        positive = new boolean[terms.size()];
        for (int i = 0; i < terms.size(); i++) {
            logarithms[i] = terms.get(i).amount().log2() * Math.log(2);
            exponents[i] = (double) terms.get(i).exponent();
            positive[i] = terms.get(i).amount().signum() > 0;
            changesSign |= positive[i] != positive[0];
        }
    }

    /** Returns ranges, from low to high, outside of which there is no root. */
    List<Window> all() {
        if (!changesSign) {
            return List.of();
        }
        // Further out, the first or the last term outweighs all others.
        double total = Math.max(part(true, 0).height, part(false, 0).height) + 2;
        return within(new Window(logarithms[logarithms.length - 1] - total, total - logarithms[0]));
    }

    /** The same for the roots inside one range. */
    List<Window> within(Window window) {
        found.clear();
        if (changesSign) {
            search(window.low, window.high);
        }
        return List.copyOf(found);
    }

    private void search(double low, double high) {
        double middle = (low + high) / 2;
        if (isFree(low, middle, high)) {
            return;
        }
        double span = exponents[exponents.length - 1] - exponents[0];
        if ((high - low) * span > FINEST_CHANGE) {
            search(low, middle);
            search(middle, high);
        } else if (!found.isEmpty() && found.get(found.size() - 1).high == low) {
            found.set(found.size() - 1, new Window(found.get(found.size() - 1).low, high));
        } else {
            found.add(new Window(low, high));
        }
    }

    private boolean isFree(double low, double middle, double high) {
        Tangent gains = part(true, middle);
        Tangent losses = part(false, middle);
        boolean gainsLead = gains.height > losses.height;
        Tangent lead = gainsLead ? gains : losses;
        return isAbove(lead.height + lead.slope * (low - middle), !gainsLead, low)
                && isAbove(lead.height + lead.slope * (high - middle), !gainsLead, high);
    }

    private boolean isAbove(double height, boolean sign, double place) {
        double error = ABSOLUTE_ERROR + RELATIVE_ERROR * Math.abs(place) * exponents[exponents.length - 1];
        return height - error > part(sign, place).height;
    }

    private Tangent part(boolean sign, double place) {
        budget.charge((long) STEPS_PER_TERM * logarithms.length);
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < logarithms.length; i++) {
            if (positive[i] == sign) {
                largest = Math.max(largest, logarithms[i] - exponents[i] * place);
            }
        }
        double sum = 0;
        double slope = 0;
        for (int i = 0; i < logarithms.length; i++) {
            if (positive[i] == sign) {
                double share = Math.exp(logarithms[i] - exponents[i] * place - largest);
                sum += share;
                slope -= share * exponents[i];
            }
        }
        return new Tangent(largest + Math.log(sum), slope / sum);
    }
}
