package org.abcalc.core.notation.date;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import org.abcalc.core.notation.locale.Characters;
import org.abcalc.core.notation.number.NumberSymbols;
import org.jspecify.annotations.Nullable;

/** Spells a date in a locale's short pattern, but with a full year and with as much of the time as it has. */
record DateWriter(
        DatePattern date,
        DatePattern shortTime,
        DatePattern longTime,
        List<String> dayHalves,
        List<String> eras,
        @Nullable LocaleCalendar calendar) {

    String write(LocalDateTime value, @Nullable ZoneOffset offset, NumberSymbols symbols) {
        LocaleCalendar.Day day = calendar == null
                ? new LocaleCalendar.Day(
                        DateFields.COMMON_ERA, value.getYear(), value.getMonthValue(), value.getDayOfMonth())
                : calendar.toDay(value.toLocalDate());
        LocalTime time = value.toLocalTime();
        StringBuilder out = new StringBuilder();
        date.parts().forEach(part -> out.append(spell(part, day, time)));
        if (offset != null || !time.equals(LocalTime.MIDNIGHT)) {
            out.append(' ');
            DatePattern clock = time.getSecond() == 0 && time.getNano() == 0 ? shortTime : longTime;
            clock.parts().forEach(part -> out.append(spell(part, day, time)));
        }
        if (offset != null) {
            out.append(" UTC").append(offset.equals(ZoneOffset.UTC) ? "" : offset.getId());
        }
        int zero = symbols.zeros().codePointAt(0);
        StringBuilder localized = new StringBuilder();
        out.codePoints().forEach(c -> localized.appendCodePoint(Characters.isAsciiDigit(c) ? zero + c - '0' : c));
        return localized.toString();
    }

    private String spell(DatePattern.Part part, LocaleCalendar.Day day, LocalTime time) {
        int width = Math.min(part.width(), 2);
        return switch (part.letter()) {
            case 'G' -> day.era() >= 0 && day.era() < eras.size() ? eras.get(day.era()) : "";
            case 'y', 'Y' -> padded(day.year(), date.first("G") < date.parts().size() ? 1 : 4);
            case 'M', 'L' -> padded(day.month(), width);
            case 'd' -> padded(day.day(), width);
            case 'H', 'k' -> padded(time.getHour(), width);
            case 'h' -> padded((time.getHour() + 11) % 12 + 1, width);
            case 'K' -> padded(time.getHour() % 12, width);
            case 'm' -> padded(time.getMinute(), width);
            case 's' -> padded(time.getSecond(), width) + fraction(time.getNano());
            case 'a', 'b', 'B' -> dayHalves.get(time.getHour() / 12);
            default -> part.literal();
        };
    }

    private static String padded(int value, int width) {
        String digits = Integer.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    private static String fraction(int nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString().substring(1);
    }
}
