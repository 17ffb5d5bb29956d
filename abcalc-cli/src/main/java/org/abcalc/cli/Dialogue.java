package org.abcalc.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.Calculator;
import org.abcalc.FunctionInfo;
import org.abcalc.Session;
import org.abcalc.Value;

/** Answers formulas and commands in one session. A failure is left to the caller. */
final class Dialogue {
    private static final Pattern COMMAND =
            Pattern.compile("(?is)\\s*(:?)(?:(help|explain)(?:\\s+(.*))?|(functions|variables|quit|exit)\\s*)");

    private final Calculator calculator;
    private final Session session;
    private final boolean localized;
    private final PrintWriter out;
    private boolean over;

    Dialogue(Calculator calculator, Session session, boolean localeWasChosen, PrintWriter out) {
        this.calculator = calculator;
        this.session = session;
        // With a decimal comma, a neutral result would not read back.
        this.localized = localeWasChosen || !calculator.format(Value.of(0.5)).equals("0.5");
        this.out = out;
    }

    Calculator calculator() {
        return calculator;
    }

    Session session() {
        return session;
    }

    Outline outline(String text) {
        return new Outline(calculator, text);
    }

    boolean isOver() {
        return over;
    }

    /** Prints a formula's result. A declaration has none. */
    void evaluate(String formula) {
        Value result = session.evaluate(formula);
        if (!result.isNull() || !outline(formula).endsWithDeclaration()) {
            out.println(show(result));
        }
    }

    String show(Value value) {
        return localized ? calculator.format(value) : value.toString();
    }

    /** A command needs its colon only where the same word is a variable, or is being assigned. */
    boolean isCommand(String entry) {
        Matcher command = COMMAND.matcher(entry);
        if (!command.matches()) {
            return false;
        }
        boolean isVariable = argument(command).startsWith(":=")
                || session.variables().keySet().stream().anyMatch(word(command)::equalsIgnoreCase);
        return !command.group(1).isEmpty() || !isVariable;
    }

    private static String word(Matcher command) {
        return command.group(command.group(2) == null ? 4 : 2).toLowerCase(Locale.ROOT);
    }

    private static String argument(Matcher command) {
        return command.group(3) == null ? "" : command.group(3).strip();
    }

    /** Tells whether the entry waits for more lines. */
    boolean isUnfinished(String entry) {
        Matcher command = COMMAND.matcher(entry);
        if (command.matches() && isCommand(entry)) {
            return word(command).equals("explain") && outline(argument(command)).isUnfinished();
        }
        return outline(entry).isUnfinished();
    }

    /** Answers a command or a formula. */
    void enter(String entry) {
        Matcher command = COMMAND.matcher(entry);
        if (command.matches() && isCommand(entry)) {
            obey(word(command), argument(command));
        } else if (!outline(entry).tokens().isEmpty()) {
            evaluate(entry);
        }
    }

    private void obey(String command, String argument) {
        switch (command) {
            case "help" -> out.println(argument.isEmpty() ? Help.OVERVIEW : help().about(argument));
            case "explain" -> out.println(session.explain(argument).toString().stripTrailing());
            case "functions" -> out.println(help().catalogue());
            case "variables" -> session.variables().forEach((name, value) -> out.println(name + " := " + show(value)));
            default -> over = true;
        }
    }

    private Help help() {
        List<FunctionInfo> functions = new ArrayList<>(calculator.functions());
        functions.addAll(session.functions());
        return new Help(functions);
    }
}
