package org.abcalc.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.Completion;
import org.abcalc.Schema;
import org.abcalc.Term;
import org.abcalc.Value;

/** The columns that a host named for the fields of its schema. Not thread-safe. */
final class Columns {
    private static final Pattern NAME = Pattern.compile("\\[([^]]*)]|[^.]+");
    private static final Pattern IDENTIFIER = Pattern.compile("[\\w.\"]+");

    private final Formulas formulas;
    private final Schema schema;
    private final Map<List<String>, Sql> sqlByPath = new LinkedHashMap<>();
    private final Map<List<String>, Optional<Operand>> found = new HashMap<>();

    Columns(Calculator calculator, Schema schema, Map<String, String> columns) {
        this.formulas = new Formulas(calculator, schema);
        this.schema = schema;
        columns.forEach((path, column) -> {
            if (column.isBlank()) {
                throw new IllegalArgumentException("The column for '" + path + "' is empty.");
            }
            List<String> names = NAME.matcher(path)
                    .results()
                    .map(name -> Objects.requireNonNullElse(name.group(1), name.group()))
                    .toList();
            sqlByPath.put(names, Sql.plain(IDENTIFIER.matcher(column).matches() ? column : "(" + column + ")"));
        });
    }

    /** Returns the column that a term reads, if it is a path whose kind a database can compare. */
    Optional<Operand> find(Term term) {
        List<String> path = Terms.path(term);
        return path.isEmpty() ? Optional.empty() : found.computeIfAbsent(path, this::column);
    }

    private Optional<Operand> column(List<String> path) {
        return Optional.ofNullable(sqlByPath.get(path))
                .or(() -> sqlByPath.keySet().stream()
                        .filter(named -> isSameField(named, path))
                        .findFirst()
                        .map(sqlByPath::get))
                .flatMap(sql -> formulas.kindOf(term(path))
                        // Nothing tells whether a column holds 19% as 19 or as 0.19.
                        .filter(kind -> kind != Value.Kind.PERCENT && kind != Value.Kind.NULL)
                        .map(Type::of)
                        .map(type -> Operand.of(sql, type)));
    }

    /** Names match in any letter case, unless the schema has a field for each spelling. */
    private boolean isSameField(List<String> named, List<String> path) {
        return named.size() == path.size()
                && IntStream.range(0, path.size()).allMatch(i -> named.get(i).equalsIgnoreCase(path.get(i)))
                && IntStream.range(0, path.size())
                        .allMatch(i -> named.get(i).equals(path.get(i))
                                || !fieldsOf(path.subList(0, i)).containsAll(List.of(named.get(i), path.get(i))));
    }

    private List<String> fieldsOf(List<String> record) {
        String text = record.isEmpty() ? "" : formulas.calculator().print(term(record)) + ".";
        return formulas.calculator().complete(text, text.length(), schema).stream()
                .filter(completion -> completion.kind() == Completion.Kind.VARIABLE)
                .map(Completion::name)
                .toList();
    }

    private static Term term(List<String> path) {
        Term term = Term.variable(path.get(0));
        for (String name : path.subList(1, path.size())) {
            term = Term.field(term, name);
        }
        return term;
    }
}
