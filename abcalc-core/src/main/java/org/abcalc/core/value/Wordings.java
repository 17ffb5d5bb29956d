package org.abcalc.core.value;

import java.util.Locale;
import java.util.Optional;
import org.abcalc.Settings;
import org.abcalc.core.error.Wording;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.locale.PluralForms;

/** Finds the wording of a calculator's messages. It is in this package because messages quote values. */
public final class Wordings {
    private Wordings() {}

    /** Returns the wording that these settings ask for. Nothing is read until it is used. */
    public static Wording of(Settings settings) {
        Optional<Locale> language = settings.messages();
        return language.isEmpty()
                ? Wording.DEFAULT
                : new Wording(
                        language.get(),
                        settings.messageTexts(),
                        value -> Printer.format(value, Notation.of(settings)),
                        count -> PluralForms.of(count, language.get()));
    }
}
