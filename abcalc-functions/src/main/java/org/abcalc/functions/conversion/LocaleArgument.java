package org.abcalc.functions.conversion;

import java.util.List;
import java.util.Locale;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.FirstUses;
import org.abcalc.core.notation.Notation;
import org.abcalc.functions.support.Values;

/**
 * Reads an optional locale argument, for one kind of locale data. That data takes milliseconds to load, so an
 * evaluation pays for each locale that it names: otherwise a loop over all of them would run far beyond its budget.
 */
enum LocaleArgument {
    NUMBERS(1_000_000),
    MONEY(500_000),
    DATES(8_000_000),
    DATE_FORMATS(2_500_000),
    WORDS(2_500_000);

    private static final int STEPS_PER_LOOKUP = 30;

    /** For calls that do not know their evaluation, as when a host runs a built-in body with a call of its own. */
    private static final FirstUses OF_OTHER_CALLS = new FirstUses();

    private final long stepsToLoad;

    LocaleArgument(long stepsToLoad) {
        this.stepsToLoad = stepsToLoad;
    }

    /** Returns the locale that an argument names, or the calculator's if it is left out. */
    Locale locale(Call call, int index) {
        if (!call.has(index)) {
            return call.settings().locale();
        }
        call.charge(STEPS_PER_LOOKUP);
        String tag = call.asString(index);
        Locale locale = KnownLocales.find(tag);
        if (locale == null) {
            throw Complaints.invalid(
                    call, index, Message.of("conversion.unknown-locale").with("text", Values.shortened(tag)));
        }
        FirstUses uses = call instanceof FirstUses.Source source ? source.firstUses() : OF_OTHER_CALLS;
        uses.charge(List.of(this, locale), stepsToLoad, call);
        return locale;
    }

    /** Returns the plain notation of that locale, or the calculator's own if the argument is left out. */
    Notation notation(Call call, int index) {
        return call.has(index) ? Notation.of(locale(call, index)) : Notation.of(call.settings());
    }
}
