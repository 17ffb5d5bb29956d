package org.abcalc.benchmarks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of the tax calculation, both in ABCalc's language and as one writes it in Java on {@code BigDecimal}. */
record TaxCode(String abcalc, String java) {
    /** A variable, or whatever else reads the same in both languages. */
    static TaxCode same(String text) {
        return new TaxCode(text, text);
    }

    static TaxCode lines(List<TaxCode> lines) {
        return joined("\n", lines);
    }

    static TaxCode joined(String separator, List<TaxCode> parts) {
        return new TaxCode(
                parts.stream().map(TaxCode::abcalc).collect(Collectors.joining(separator)),
                parts.stream().map(TaxCode::java).collect(Collectors.joining(separator)));
    }

    static TaxCode choice(TaxCode condition, TaxCode then, TaxCode otherwise) {
        String shape = "if (%s) {\n%s\n} else {\n%s\n}";
        return of(shape, shape, condition, then, otherwise);
    }

    /** Fills a format for each language with the parts in that language. */
    static TaxCode of(String abcalc, String java, TaxCode... parts) {
        return new TaxCode(
                abcalc.formatted(Stream.of(parts).map(TaxCode::abcalc).toArray()),
                java.formatted(Stream.of(parts).map(TaxCode::java).toArray()));
    }

    TaxCode becomes(TaxCode value) {
        return of("%s := %s;", "%s = %s;", this, value);
    }

    TaxCode plus(TaxCode other) {
        return of("%s + %s", "%s.add(%s)", this, other);
    }

    TaxCode minus(TaxCode other) {
        return of("%s - %s", "%s.subtract(%s)", this, other);
    }

    TaxCode times(TaxCode other) {
        return of("%s * %s", "%s.multiply(%s)", this, other);
    }

    TaxCode exceeds(TaxCode other) {
        return of("%s > %s", "%s.compareTo(%s) > 0", this, other);
    }

    TaxCode roundedDown(int places) {
        return of("RoundDown(%s; " + places + ")", "%s.setScale(" + places + ", RoundingMode.DOWN)", this);
    }

    /** Java divides straight to the places wanted, which is its fastest way. */
    TaxCode dividedDown(TaxCode divisor, int places) {
        return of(
                "RoundDown(%s / %s; " + places + ")",
                "%s.divide(%s, " + places + ", RoundingMode.DOWN)",
                this,
                divisor);
    }
}
