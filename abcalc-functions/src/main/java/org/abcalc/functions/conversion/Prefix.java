package org.abcalc.functions.conversion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** An SI or binary prefix. */
record Prefix(String name, List<String> symbols, BigDecimal factor) {
    private static final List<Prefix> SMALL = List.of(
            si("quecto", -30, "q"),
            si("ronto", -27, "r"),
            si("yocto", -24, "y"),
            si("zepto", -21, "z"),
            si("atto", -18, "a"),
            si("femto", -15, "f"),
            si("pico", -12, "p"),
            si("nano", -9, "n"),
            // The micro sign, the Greek letter, and what stands in for them on a plain keyboard.
            si("micro", -6, "µ", "μ", "u"),
            si("milli", -3, "m"),
            si("centi", -2, "c"),
            si("deci", -1, "d"),
            si("deka", 1, "da"),
            si("hecto", 2, "h"));
    private static final List<Prefix> LARGE = List.of(
            si("kilo", 3, "k"),
            si("mega", 6, "M"),
            si("giga", 9, "G"),
            si("tera", 12, "T"),
            si("peta", 15, "P"),
            si("exa", 18, "E"),
            si("zetta", 21, "Z"),
            si("yotta", 24, "Y"),
            si("ronna", 27, "R"),
            si("quetta", 30, "Q"));
    private static final List<Prefix> BINARY = List.of(
            binary("kibi", 10, "Ki"),
            binary("mebi", 20, "Mi"),
            binary("gibi", 30, "Gi"),
            binary("tebi", 40, "Ti"),
            binary("pebi", 50, "Pi"),
            binary("exbi", 60, "Ei"),
            binary("zebi", 70, "Zi"),
            binary("yobi", 80, "Yi"));

    /** Returns the prefixes that the last column of units.txt names. */
    static List<Prefix> of(String set) {
        if (set.isEmpty()) {
            return List.of();
        }
        boolean data = set.equals("data");
        List<Prefix> prefixes = new ArrayList<>(data ? LARGE : SMALL);
        prefixes.addAll(data ? BINARY : LARGE);
        return prefixes;
    }

    private static Prefix si(String name, int exponent, String... symbols) {
        return new Prefix(name, List.of(symbols), BigDecimal.ONE.scaleByPowerOfTen(exponent));
    }

    private static Prefix binary(String name, int exponent, String symbol) {
        return new Prefix(name, List.of(symbol), BigDecimal.valueOf(2).pow(exponent));
    }
}
