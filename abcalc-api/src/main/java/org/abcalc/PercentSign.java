package org.abcalc;

/** What {@code %} means in a formula. */
public enum PercentSign {
    /** As on a calculator, a percent after {@code +} or {@code -} is a share of the left side: {@code 200 + 5%} is 210. */
    SHARE,
    /** As in a spreadsheet, a percent is never a share of the other operand: {@code 200 + 5%} is 200.05. */
    HUNDREDTH,
    /** As in Java, {@code a % b} is {@code a mod b}, and there is no percent sign. */
    REMAINDER
}
