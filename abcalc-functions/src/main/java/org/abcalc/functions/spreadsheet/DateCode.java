package org.abcalc.functions.spreadsheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.stream.IntStream;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.functions.spreadsheet.FormatCode.Symbol;

/** A section of a format code that writes a date or a time, such as {@code d mmm yyyy} or {@code [h]:mm}. */
final class DateCode {
    private static final int STEPS_PER_DATE = 300;
    private static final int NANO_PLACES = 9;
    private static final int SECONDS_PER_DAY = 86_400;

    /** Far beyond any date, and small enough that its seconds fit a {@code long}. */
    private static final long MOST_DAYS = 1_000_000_000_000L;

    private final Call call;
    private final List<Symbol> symbols;
    private final Value given;
    private final boolean besideDay;
    private final boolean twelveHours;
    private final boolean showsTime;
    private final int secondPlaces;

    DateCode(Call call, List<Symbol> symbols) {
        call.charge(STEPS_PER_DATE);
        this.call = call;
        this.symbols = symbols;
        this.given = call.value(0);
        this.besideDay = symbols.stream().anyMatch(symbol -> symbol.is("d") || symbol.is("dd"));
        this.twelveHours = symbols.stream().anyMatch(symbol -> symbol.is("am/pm") || symbol.is("a/p"));
        this.showsTime = symbols.stream().anyMatch(symbol -> letter(symbol) == 'h' || letter(symbol) == 's');
        this.secondPlaces =
                IntStream.range(0, symbols.size()).map(this::placesAfter).max().orElse(0);
    }

    /** Tells whether a symbol makes its section one for dates. */
    static boolean isField(Symbol symbol) {
        return letter(symbol) != ' ' || symbol.is("am/pm") || symbol.is("a/p");
    }

    /** Returns the letter of a run, which may be in brackets, or a space for any other symbol. */
    private static char letter(Symbol symbol) {
        String key = symbol.key();
        char c = key.isEmpty() ? ' ' : key.charAt(isElapsed(symbol) ? 1 : 0);
        return "ymdhs".indexOf(c) < 0 ? ' ' : c;
    }

    private static boolean isElapsed(Symbol symbol) {
        return !symbol.quoted() && symbol.text().startsWith("[");
    }

    /** Writes the call's first argument, which has this serial number. */
    String format(Num serial, boolean signed) {
        boolean isDate = given.kind() == Value.Kind.DATE;
        Duration sinceEpoch = sinceEpoch(serial);
        Duration clock = isDate && symbols.stream().noneMatch(DateCode::isElapsed)
                ? Duration.ofNanos(roundedDate().toLocalTime().toNanoOfDay())
                : sinceEpoch;
        StringBuilder out = new StringBuilder(signed && !isDate && serial.signum() < 0 && !clock.isZero() ? "-" : "");
        for (int at = 0; at < symbols.size(); at++) {
            Symbol symbol = symbols.get(at);
            char letter = letter(symbol);
            if (letter == 'y' || letter == 'd' || (letter == 'm' && !meansMinutes(at))) {
                out.append(dayField(symbol, day(symbol, serial, sinceEpoch)));
            } else if (isField(symbol)) {
                out.append(timeField(symbol, clock));
                int places = placesAfter(at);
                if (places > 0) {
                    out.append(new NumberSpelling(call).decimalSeparator());
                    out.append(padded(clock.toNanosPart() / Digits.tenTo(NANO_PLACES - places), places));
                    at += places + 1;
                }
            } else if (symbol.isPlain() || isIsoMark(at)) {
                out.append(symbol.text());
            } else {
                throw FormatCode.unsupported(call, symbol.text());
            }
        }
        return out.toString();
    }

    /** Rounds to the seconds that the code shows, so that 0.3333333 is 8:00 and not 7:59. */
    private Duration sinceEpoch(Num serial) {
        Arithmetic m = Arithmetic.of(call);
        if (m.compare(serial.abs(), Num.of(MOST_DAYS)) > 0) {
            throw Complaints.invalid(call, 0, Message.of("format-code.too-large-for-date"));
        }

        BigDecimal seconds = m.round(
                        m.multiply(serial.abs(), Num.of(SECONDS_PER_DAY)), secondPlaces, RoundingMode.HALF_UP)
                .asBigDecimal();
        long nanos =
                seconds.remainder(BigDecimal.ONE).movePointRight(NANO_PLACES).longValue();
        return Duration.ofSeconds(seconds.longValue(), nanos);
    }

    /** Rounds a date in the same way. The last moment of a day stays in it if the code shows no time. */
    private LocalDateTime roundedDate() {
        LocalDateTime date = given.asLocalDateTime();
        long unit = Digits.tenTo(NANO_PLACES - secondPlaces);
        return showsTime
                ? date.withNano(0).plusNanos((date.get(ChronoField.NANO_OF_SECOND) + unit / 2) / unit * unit)
                : date;
    }

    /** Returns how many places of a second follow a symbol, as in {@code ss.00}. */
    private int placesAfter(int at) {
        if (letter(symbols.get(at)) != 's' || !(is(at + 1, ".") || is(at + 1, ","))) {
            return 0;
        }
        int places = 0;
        while (places < NANO_PLACES && is(at + places + 2, "0")) {
            places++;
        }
        return places;
    }

    private boolean is(int at, String key) {
        return at < symbols.size() && symbols.get(at).is(key);
    }

    /** The T and the Z of an ISO date need no quotes. */
    private boolean isIsoMark(int at) {
        boolean last = at == symbols.size() - 1;
        return last ? is(at, "z") && letterBeside(at, -1) == 's' : is(at, "t") && letter(symbols.get(at + 1)) == 'h';
    }

    /** An m or mm is minutes after hours or beside seconds, and else the month. */
    private boolean meansMinutes(int at) {
        Symbol symbol = symbols.get(at);
        return isElapsed(symbol)
                || (symbol.text().length() <= 2
                        && (letterBeside(at, -1) == 'h' || letterBeside(at, 1) == 's' || followsLoneSeconds(at)));
    }

    /** In "h:mm:ss mm/dd", the seconds have their minutes already. */
    private boolean followsLoneSeconds(int at) {
        int seconds = at - 1;
        while (seconds >= 0 && letter(symbols.get(seconds)) == ' ') {
            seconds--;
        }
        return letterBeside(at, -1) == 's' && letterBeside(seconds, -1) != 'm';
    }

    private char letterBeside(int at, int direction) {
        for (int i = at + direction; i >= 0 && i < symbols.size(); i += direction) {
            if (letter(symbols.get(i)) != ' ') {
                return letter(symbols.get(i));
            }
        }
        return ' ';
    }

    private LocalDate day(Symbol symbol, Num serial, Duration sinceEpoch) {
        if (given.kind() == Value.Kind.DATE) {
            return roundedDate().toLocalDate();
        }
        if (given.kind() == Value.Kind.PERIOD) {
            throw Complaints.invalid(call, FormatCode.ARGUMENT, Message.of("format-code.date-part-for-period"));
        }
        LocalDate day = SerialDates.day(call, 0, serial.signum() < 0 ? serial : Num.of(sinceEpoch.toDays()));
        boolean weekday = letter(symbol) == 'd' && symbol.text().length() > 2;
        if (!weekday) {
            SerialDates.requireAgreed(call, 0, sinceEpoch.toDays());
        }
        return day;
    }

    private String dayField(Symbol symbol, LocalDate day) {
        int width = symbol.text().length();
        char letter = letter(symbol);
        if (letter == 'y') {
            return width <= 2 ? padded(day.getYear() % 100, 2) : padded(day.getYear(), 4);
        }
        if (width <= 2) {
            return padded(letter == 'd' ? day.getDayOfMonth() : day.getMonthValue(), width);
        }
        CalendarNames names = CalendarNames.of(call.settings().locale());
        if (letter == 'd') {
            return names.weekday(day.getDayOfWeek(), width == 3);
        }
        return width == 5 ? names.monthInitial(day.getMonth()) : names.month(day.getMonth(), width == 3, besideDay);
    }

    private String timeField(Symbol symbol, Duration clock) {
        String text = symbol.text();
        boolean elapsed = isElapsed(symbol);
        int width = elapsed ? text.length() - 2 : Math.min(text.length(), 2);
        int hour = clock.toHoursPart();
        return switch (letter(symbol)) {
            case 'h' -> padded(elapsed ? clock.toHours() : twelveHours ? (hour + 11) % 12 + 1 : hour, width);
            case 'm' -> padded(elapsed ? clock.toMinutes() : clock.toMinutesPart(), width);
            case 's' -> padded(elapsed ? clock.toSeconds() : clock.toSecondsPart(), width);
            default ->
                symbol.is("a/p") ? text.substring(hour < 12 ? 0 : 2, hour < 12 ? 1 : 3) : hour < 12 ? "AM" : "PM";
        };
    }

    private static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
