package org.abcalc.rules;

import java.util.List;
import java.util.function.Function;

/** A piece of SQL with the values of its parameters. One that a database might refuse for its size cannot be made. */
record Sql(String text, List<Object> parameters, int depth) {
    static final Sql ALWAYS = plain("1 = 1");
    static final Sql NEVER = plain("1 = 0");

    /** Some drivers count parameters in 15 bits, and the host has its own. */
    private static final int MOST_PARAMETERS = 30_000;

    private static final int MOST_CHARACTERS = 500_000;
    private static final int MOST_DEPTH = 100;

    static Sql plain(String text) {
        return new Sql(text, List.of(), 0);
    }

    static Sql parameter(Object value) {
        return new Sql("?", List.of(value), 0);
    }

    /** Puts the parts in the places of {@code %s}. */
    static Sql of(String form, Sql... parts) {
        return around(List.of(parts), texts -> form.formatted(texts.toArray()));
    }

    static Sql joined(String separator, List<Sql> parts) {
        return around(parts, texts -> "(" + String.join(separator, texts) + ")");
    }

    private static Sql around(List<Sql> parts, Function<List<String>, String> writer) {
        int depth = 1 + parts.stream().mapToInt(Sql::depth).max().orElse(0);
        Untranslatable.unless(depth <= MOST_DEPTH && fits(parts));
        return new Sql(
                writer.apply(parts.stream().map(Sql::text).toList()),
                parts.stream().flatMap(part -> part.parameters.stream()).toList(),
                depth);
    }

    private static boolean fits(List<Sql> parts) {
        return parts.stream().mapToLong(part -> part.parameters.size()).sum() <= MOST_PARAMETERS
                && parts.stream().mapToLong(part -> part.text.length()).sum() <= MOST_CHARACTERS;
    }

    static Sql and(Sql... conditions) {
        return and(List.of(conditions));
    }

    static Sql and(List<Sql> conditions) {
        return logic(" AND ", conditions, ALWAYS, NEVER);
    }

    static Sql or(Sql... conditions) {
        return or(List.of(conditions));
    }

    static Sql or(List<Sql> conditions) {
        return logic(" OR ", conditions, NEVER, ALWAYS);
    }

    private static Sql logic(String operator, List<Sql> conditions, Sql neutral, Sql deciding) {
        if (conditions.contains(deciding)) {
            return deciding;
        }
        List<Sql> open =
                conditions.stream().filter(each -> !each.equals(neutral)).toList();
        if (open.size() > 1) {
            return joined(operator, open);
        }
        return open.isEmpty() ? neutral : open.get(0);
    }

    /** Returns the condition that holds wherever this one does not, also where this one is unknown. */
    Sql otherwise() {
        if (equals(ALWAYS) || equals(NEVER)) {
            return equals(ALWAYS) ? NEVER : ALWAYS;
        }
        return of("(%s) IS NOT TRUE", this);
    }
}
