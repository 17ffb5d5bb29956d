package org.abcalc.core.notation.date;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.locale.Characters;
import org.jspecify.annotations.Nullable;

/** Reads an ISO date with its time zone in square brackets, as RFC 9557 and {@link ZonedDateTime} write it. */
final class RegionSuffix {
    private static final Pattern FORM = Pattern.compile("(?<date>[^\\[]+?) ?\\[!?(?<zone>[a-z][-+/:\\w]*)]");
    /** Brackets are mere punctuation in other dates, so this is one of those: {@code 10:10[UTC+2]}, {@code 5:05[pm]}. */
    private static final Pattern ORDINARY_WORD = Pattern.compile("(utc|gmt|z)([-+].*)?|[ap]m?");

    private RegionSuffix() {}

    /** Returns null if the text, which is in lower case, has not this form. */
    static @Nullable TemporalLiteral read(String text) {
        Matcher form = text.endsWith("]") ? FORM.matcher(text) : null;
        if (form == null || !form.matches()) {
            return null;
        }
        TemporalLiteral date = FixedForms.read(form.group("date"));
        String name = form.group("zone");
        if (date instanceof TemporalLiteral.Zoned zoned) {
            boolean isUniversal = form.group("date").endsWith("z");
            if (!isUniversal && List.of("utc", "gmt", "z").contains(name)) {
                return null;
            }
            ZoneId zone = zone(name);
            return zone == null ? null : atOffset(zoned.value(), isUniversal, zone);
        }
        if (date instanceof TemporalLiteral.Local local
                && !ORDINARY_WORD.matcher(name).matches()) {
            ZoneId zone = zone(name);
            return zone == null ? null : onWallClock(local.value(), zone);
        }
        return null;
    }

    /** Returns null for a word that is no zone, and may be a weekday. */
    private static @Nullable ZoneId zone(String name) {
        for (String id : ZoneId.getAvailableZoneIds()) {
            if (id.equalsIgnoreCase(name)) {
                return ZoneId.of(id);
            }
        }
        if (name.contains("/")) {
            throw new DateRefusal(Message.of("date.no-such-zone").with("zone", Characters.shorten(name)));
        }
        try {
            return ZoneId.of(name.toUpperCase(Locale.ROOT));
        } catch (DateTimeException noOffsetEither) {
            return null;
        }
    }

    /** A {@code Z} gives the moment and says nothing of the local time. Any other offset must be the zone's. */
    private static TemporalLiteral atOffset(ZonedDateTime written, boolean isUniversal, ZoneId zone) {
        ZonedDateTime moment = written.withZoneSameInstant(zone);
        if (!isUniversal && !moment.getOffset().equals(written.getOffset())) {
            throw new DateRefusal(
                    Message.of("date.wrong-offset").with("zone", zone).with("offset", moment.getOffset()));
        }
        if (moment.getYear() < 1 || moment.getYear() > 9999) {
            throw new DateRefusal(Message.of("date.year-range"));
        }
        return new TemporalLiteral.Zoned(moment);
    }

    private static TemporalLiteral onWallClock(LocalDateTime local, ZoneId zone) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new DateRefusal(Message.of("date.skipped-time").with("zone", zone));
        }
        ZonedDateTime moment = local.atZone(zone);
        if (offsets.size() > 1) {
            throw DateRefusal.ambiguous(
                    new TemporalLiteral.Zoned(moment), new TemporalLiteral.Zoned(moment.withLaterOffsetAtOverlap()));
        }
        return new TemporalLiteral.Zoned(moment);
    }
}
