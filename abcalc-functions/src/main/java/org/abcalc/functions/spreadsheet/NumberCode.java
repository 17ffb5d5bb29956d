package org.abcalc.functions.spreadsheet;

import java.math.BigDecimal;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.spreadsheet.FormatCode.Symbol;
import org.abcalc.functions.spreadsheet.NumberSpelling.Rounded;

/** A section of a format code that writes a number, such as {@code #,##0.00}, {@code 0%} or {@code 0.0E+00}. */
final class NumberCode {
    private final Call call;
    private final NumberSpelling spelling;
    private final NumberLayout layout;

    /** The symbols from the E on; none if the number is not written with an exponent. */
    private final List<Symbol> exponent;

    private final int percents;

    NumberCode(Call call, List<Symbol> section) {
        this.call = call;
        this.spelling = new NumberSpelling(call);
        int mark = section.size();
        for (int at = 0; at < section.size(); at++) {
            Symbol symbol = section.get(at);
            boolean marksExponent = (symbol.is("e+") || symbol.is("e-")) && mark == section.size();
            if (marksExponent && placeholders(section.subList(0, at)) > 0 && isPlaceholder(section, at + 1)) {
                mark = at;
            } else if (symbol.is("/") && isFractionBar(section, at)) {
                throw Complaints.invalid(call, FormatCode.ARGUMENT, Message.of("format-code.fraction"));
            } else if (!symbol.isPlain() && !symbol.isPlaceholder()) {
                throw FormatCode.unsupported(call, symbol.text());
            }
        }
        this.exponent = section.subList(mark, section.size());
        this.percents = (int) section.stream().filter(symbol -> symbol.is("%")).count();
        this.layout = layout(section.subList(0, mark));
    }

    /** The calculator's separators come first. A code that makes no sense with them may have the English ones. */
    private NumberLayout layout(List<Symbol> symbols) {
        NumberLayout read = NumberLayout.read(symbols, spelling.decimalSeparator(), spelling.groupSeparator());
        if (read == null) {
            read = NumberLayout.read(symbols, '.', ',');
        }
        if (read == null) {
            throw Complaints.invalid(
                    call,
                    FormatCode.ARGUMENT,
                    Message.of("format-code.bad-separators")
                            .with("notation", spelling.notation().description()));
        }
        return read;
    }

    private static boolean isPlaceholder(List<Symbol> symbols, int at) {
        return at >= 0 && at < symbols.size() && symbols.get(at).isPlaceholder();
    }

    private static boolean isFractionBar(List<Symbol> symbols, int at) {
        int after = beyondSpaces(symbols, at, 1);
        boolean hasDenominator = isPlaceholder(symbols, after)
                || (after < symbols.size() && symbols.get(after).key().matches("[1-9]"));
        return isPlaceholder(symbols, at - 1)
                || (hasDenominator && isPlaceholder(symbols, beyondSpaces(symbols, at, -1)));
    }

    private static int beyondSpaces(List<Symbol> symbols, int from, int direction) {
        int at = from + direction;
        while (at >= 0 && at < symbols.size() && symbols.get(at).text().isBlank()) {
            at += direction;
        }
        return at;
    }

    private static int placeholders(List<Symbol> symbols) {
        return (int) symbols.stream().filter(Symbol::isPlaceholder).count();
    }

    /** Writes a number; with its minus, if the section has no sign of its own. */
    String format(Num x, boolean signed) {
        List<Symbol> fraction = layout.fraction();
        int places = fraction == null ? 0 : placeholders(fraction);
        Num scaled = shifted(x, 2 * percents - 3 * layout.thousands());
        int power = 0;
        Rounded rounded;
        if (exponent.isEmpty() || x.signum() == 0) {
            rounded = spelling.round(scaled, places);
        } else {
            // The exponent is a multiple of the digits before the point, as engineers write it.
            int width = placeholders(layout.whole());
            int step = Math.max(width, 1);
            power = Math.floorDiv(magnitude(scaled) - width + step, step) * step;
            rounded = spelling.round(shifted(scaled, -power), places);
            if (rounded.whole().length() > width) {
                power += step;
                rounded = spelling.round(shifted(scaled, -power), places);
            }
        }
        StringBuilder out = new StringBuilder(signed && rounded.negative() ? "-" : "");
        if (fraction != null || placeholders(layout.whole()) > 0) {
            appendWhole(out, layout.whole(), rounded.whole(), layout.grouped());
        } else {
            layout.whole().forEach(symbol -> out.append(symbol.text()));
        }
        if (fraction != null) {
            appendFraction(out.append(spelling.decimalSeparator()), fraction, rounded.fraction());
        }
        if (!exponent.isEmpty()) {
            Symbol mark = exponent.get(0);
            out.append(mark.text().charAt(0)).append(power < 0 ? "-" : mark.is("e+") ? "+" : "");
            appendWhole(out, exponent.subList(1, exponent.size()), Integer.toString(Math.abs(power)), false);
        }
        return layout.whole().isEmpty() && fraction == null ? "" : out.toString();
    }

    private Num shifted(Num x, int places) {
        Arithmetic m = Arithmetic.of(call);
        if (places == 0) {
            return x;
        }
        // A product would round a decimal of many digits.
        return x.isDecimal()
                ? m.exact(x.decimal().scaleByPowerOfTen(places))
                : m.multiply(x, Num.of(BigDecimal.ONE.scaleByPowerOfTen(places)));
    }

    /** Returns the power of ten of a number's first digit. */
    private int magnitude(Num x) {
        call.chargeFor(x);
        BigDecimal decimal = x.isDecimal() ? x.decimal() : x.toDecimal(Arithmetic.EXACT_DIGITS);
        return decimal.precision() - decimal.scale() - 1;
    }

    /** Fills placeholders from the right. The first takes all digits that the others leave. */
    private void appendWhole(StringBuilder out, List<Symbol> symbols, String significant, boolean grouped) {
        List<Symbol> placeholders =
                symbols.stream().filter(Symbol::isPlaceholder).toList();
        int required = 0;
        for (int i = placeholders.size() - 1; i >= 0; i--) {
            required = placeholders.get(i).is("0") ? placeholders.size() - i : required;
        }
        String digits = "0".repeat(Math.max(0, required - significant.length())) + significant;
        String text = grouped ? spelling.grouped(digits) : digits;
        int placesLeft = placeholders.size();
        int digitsLeft = digits.length();
        int at = 0;
        for (Symbol symbol : symbols) {
            if (!symbol.isPlaceholder()) {
                out.append(symbol.text());
                continue;
            }
            placesLeft--;
            if (digitsLeft <= placesLeft && symbol.is("?")) {
                out.append(' ');
            }
            while (digitsLeft > placesLeft) {
                char c = text.charAt(at++);
                out.append(c);
                digitsLeft -= c >= '0' && c <= '9' ? 1 : 0;
            }
        }
        out.append(text, at, text.length());
    }

    /** Fills placeholders from the left. Zeros at the end show only up to the last 0 of the code. */
    private static void appendFraction(StringBuilder out, List<Symbol> symbols, String digits) {
        List<Symbol> placeholders =
                symbols.stream().filter(Symbol::isPlaceholder).toList();
        int shown = digits.length();
        while (shown > 0
                && digits.charAt(shown - 1) == '0'
                && !placeholders.get(shown - 1).is("0")) {
            shown--;
        }
        int at = 0;
        for (Symbol symbol : symbols) {
            if (!symbol.isPlaceholder()) {
                out.append(symbol.text());
            } else if (at < shown) {
                out.append(digits.charAt(at++));
            } else if (symbol.is("?")) {
                out.append(' ');
            }
        }
    }
}
