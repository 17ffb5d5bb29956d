package org.abcalc.core.model;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import org.abcalc.Schema;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.error.Source;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a model, with all that it takes to read them the same way again.
 *
 * @param text the statements, if the model was read from a text
 * @param formulas the formulas that were given on their own, each with its name as the file's; they replace the text's
 * @param locale the notation, or null for the calculator's
 * @param moment what {@code #now#} means, once a formula has asked
 * @param hostNames the inputs that the host is known to have, which win over constants and the currency, and may
 *     differ only in letter case
 * @param schema what describes the inputs, if the host has said
 */
public record ModelSource(
        @Nullable Source text,
        List<Source> formulas,
        @Nullable Locale locale,
        @Nullable Instant moment,
        List<String> hostNames,
        @Nullable Schema schema)
        implements Serializable {

    /** Returns the source of a model's text. */
    public static ModelSource of(Source text) {
        return new ModelSource(text, List.of(), null, null, List.of(), null);
    }

    /** Returns the source of named formulas. Those of a map without an order are sorted, so that every run is alike. */
    public static ModelSource of(Map<String, String> formulas) {
        List<Source> sources = new ArrayList<>(formulas.size());
        formulas.forEach((name, formula) -> sources.add(formula(name, formula)));
        if (!formulas.entrySet().spliterator().hasCharacteristics(Spliterator.ORDERED)) {
            sources.sort(Comparator.comparing(ModelSource::nameOf));
        }
        return new ModelSource(null, sources, null, null, List.of(), null);
    }

    static Source formula(String name, String formula) {
        return new Source(Objects.requireNonNull(formula, "formula"), Objects.requireNonNull(name, "name"));
    }

    static String nameOf(Source formula) {
        return Objects.requireNonNull(formula.file());
    }

    Compilation compilation(Environment environment) {
        HostNames host = HostNames.of(hostNames);
        Compilation compilation = new Compilation(environment)
                .at(moment)
                .hostedBy(host)
                .following(schema)
                .knowing(host.spellings().keySet());
        return locale == null ? compilation : compilation.in(Notation.of(locale));
    }

    ModelSource withTexts(@Nullable Source otherText, List<Source> otherFormulas) {
        return new ModelSource(otherText, otherFormulas, locale, moment, hostNames, schema);
    }

    /** Returns this source with more formulas, each in the place of the one of its name, or else after the others. */
    ModelSource with(List<Source> more) {
        Map<String, Source> byKey = new LinkedHashMap<>();
        for (List<Source> some : List.of(formulas, more)) {
            some.forEach(formula -> byKey.put(Names.key(nameOf(formula)), formula));
        }
        return withTexts(text, new ArrayList<>(byKey.values()));
    }

    /** Returns the chars of all texts and names. */
    long length() {
        return (text == null ? 0 : length(text))
                + formulas.stream().mapToLong(ModelSource::length).sum();
    }

    static long length(Source source) {
        return (long) source.text().length()
                + Objects.requireNonNullElse(source.file(), "").length();
    }

    ModelSource in(Locale notation) {
        return new ModelSource(text, formulas, notation, moment, hostNames, schema);
    }

    ModelSource at(@Nullable Instant now) {
        return new ModelSource(text, formulas, locale, now, hostNames, schema);
    }

    ModelSource hostedBy(List<String> names) {
        return new ModelSource(text, formulas, locale, moment, List.copyOf(names), schema);
    }

    ModelSource describedBy(Schema inputs, List<String> names) {
        return new ModelSource(text, formulas, locale, moment, List.copyOf(names), inputs);
    }
}
