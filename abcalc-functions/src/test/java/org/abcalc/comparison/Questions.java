package org.abcalc.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.abcalc.Calculator;
import org.abcalc.Completion;
import org.abcalc.FunctionInfo;
import org.abcalc.Model;
import org.abcalc.Schema;
import org.abcalc.Session;
import org.abcalc.TokenSpan;
import org.abcalc.Value;
import org.abcalc.VariableSource;

/**
 * Asks a calculator all that there is to ask about a text, beside its value. Which questions are asked never depends on
 * an answer, so that the observations of two builds pair up.
 */
final class Questions {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
    private static final Pattern NAME = Pattern.compile("\\b[A-Za-z]\\w*\\b(?!\\()");
    private static final MatchResult EMPTY =
            Pattern.compile("").matcher("").results().findFirst().orElseThrow();

    private final String origin;
    private final String settings;
    private final Calculator calculator;
    private final Map<String, Object> row;
    private final Map<String, Value.Kind> kinds;
    private final Schema schema;
    private final VariableSource source;
    private final List<Observation> observations;
    private String text = "";
    private String context = "";

    Questions(
            String origin,
            String settings,
            Calculator calculator,
            Map<String, Object> row,
            List<Observation> observations) {
        this.origin = origin;
        this.settings = settings;
        this.calculator = calculator;
        this.row = row;
        this.kinds = Declarations.kinds(row);
        this.schema = Declarations.schema(row);
        this.source = name -> EntryPoint.lookUp(row, name);
        this.observations = observations;
    }

    private void turnTo(String subject) {
        text = subject;
        context = settings + ", " + GeneratedObserver.mentioned(row, subject);
    }

    private void ask(String question, Supplier<?> answer) {
        observations.add(Outcome.answer(origin, question, text, context, answer));
    }

    private void askValue(String question, Supplier<Value> value) {
        ask(question, () -> Outcome.describe(value.get()));
    }

    void aboutMeaning(String formula) {
        turnTo(formula);
        askValue("evaluate with a source", () -> calculator.evaluate(text, source));
        askChecks();
        ask("compile", () -> Answers.of(calculator.compile(text)));
        ask("compile with schema", () -> Answers.of(calculator.compile(text, schema)));
        ask("explain", () -> Answers.of(calculator.compile(text).explain(source)));
        askValue(
                "as a model",
                () -> calculator.model(Map.of("it", text)).evaluate(source).get("it"));
    }

    private void askChecks() {
        ask("check", () -> Answers.of(calculator.check(text)));
        ask("check with kinds", () -> Answers.of(calculator.check(text, kinds)));
        ask("check with schema", () -> Answers.of(calculator.check(text, schema)));
    }

    /** Also asks about the text cut short, and with a token left out. */
    void aboutEditing(String formula, Random random) {
        turnTo(formula);
        String name = any(NAME, random).group();
        ask("rename", () -> name + ": " + calculator.rename(text, name, "new name"));
        ask("rename to a name in use", () -> name + ": " + calculator.rename(text, name, "x"));
        ask("translate", () -> calculator.translate(text, Locale.GERMANY));
        ask("checkModel", () -> Answers.of(calculator.checkModel(text), List.of(name)));
        askValue("evaluateOn", () -> calculator.compile(text).evaluateOn(new WatchedData.Account(true)));
        MatchResult dropped = any(TOKEN, random);
        int caret = any(TOKEN, random).end();
        ask(
                "complete",
                () -> caret + ": "
                        + calculator.complete(text, caret, schema).stream()
                                .map(Completion::name)
                                .toList());
        String gapped = formula.substring(0, dropped.start()) + formula.substring(dropped.end());
        for (String broken : List.of(formula.substring(0, caret), gapped)) {
            turnTo(broken);
            askChecks();
            ask("compile", () -> Answers.of(calculator.compile(text)));
            ask(
                    "tokens",
                    () -> calculator.tokens(text).stream().map(TokenSpan::toMap).toList());
        }
    }

    /** Returns one of the matches in the text, or an empty one at its start. */
    private MatchResult any(Pattern pattern, Random random) {
        List<MatchResult> matches = pattern.matcher(text).results().toList();
        return matches.isEmpty() ? EMPTY : matches.get(random.nextInt(matches.size()));
    }

    /** One session evaluates the steps, and another explains them. */
    void aboutSession(List<String> steps) {
        Session evaluating = calculator.session();
        Session explaining = calculator.session();
        turnTo(String.join(" ▸ ", steps));
        for (Session session : List.of(evaluating, explaining)) {
            ask(
                    "session set",
                    () -> row.entrySet().stream()
                            .map(variable -> Answers.orFailure(() -> session.set(variable.getKey(), variable.getValue())
                                    .variables()
                                    .size()))
                            .toList());
        }
        for (int i = 0; i < steps.size(); i++) {
            String step = steps.get(i);
            turnTo(String.join(" ▸ ", steps.subList(0, i + 1)));
            ask("session check", () -> Answers.of(evaluating.check(step)));
            askValue("session evaluate", () -> evaluating.evaluate(step));
            ask("session explain", () -> Answers.of(explaining.explain(step)));
        }
        ask("session variables", () -> Answers.of(evaluating.variables()));
        ask(
                "session functions",
                () -> evaluating.functions().stream()
                        .map(FunctionInfo::signature)
                        .toList());
        askValue("session previous", evaluating::previous);
    }

    /** Takes a model of {@link Scripts#model}. */
    void aboutModel(Map<String, String> formulas) {
        turnTo(formulas.entrySet().stream().map(Object::toString).collect(Collectors.joining(" ▸ ")));
        List<String> names = List.copyOf(formulas.keySet());
        ask("checkModel", () -> Answers.of(calculator.checkModel(formulas), names));
        ask("checkModel with schema", () -> Answers.of(calculator.checkModel(formulas, schema), names));
        Map<String, String> broken = new LinkedHashMap<>(formulas);
        broken.computeIfPresent("net", (name, formula) -> formula.substring(0, formula.length() / 2));
        ask("checkModel with net cut in half", () -> Answers.of(calculator.checkModel(broken, schema), names));
        String asText = names.stream()
                .filter(name -> !name.equals("own"))
                .map(name -> name + " := " + formulas.get(name))
                .collect(Collectors.joining(";\n", "own := f(2); fn f(p) => p * net;\n", ""));
        ask("checkModel of a text", () -> Answers.of(calculator.checkModel(asText, schema), names));
        ask(
                "model of a text",
                () -> Answers.of(calculator.model(asText).evaluate(row).asMap()));
        Supplier<Model> model = once(() -> calculator.model(formulas));
        Supplier<Model.Results> results = once(() -> model.get().evaluate(source));
        ask("model", () -> Answers.of(model.get()));
        ask("model rename", () -> model.get().rename("net", "Net price").formulas());
        for (String name : List.of("net", "result", "own", "gross")) {
            askValue("model get " + name, () -> results.get().get(name));
        }
        ask("model explain", () -> Answers.of(results.get().explain("result")));
        ask("model with", () -> Answers.of(results.get().with("qty", 4).asMap()));
        ask(
                "model on own map",
                () -> Answers.of(
                        model.get().evaluate(new WatchedData.OwnMap(row)).asMap()));
        askValue("model solve", () -> results.get().solve("qty", "net", 100, 0, 1000));
    }

    private static <T> Supplier<T> once(Supplier<T> supplier) {
        Map<Supplier<T>, T> made = new LinkedHashMap<>();
        return () -> made.computeIfAbsent(supplier, Supplier::get);
    }
}
