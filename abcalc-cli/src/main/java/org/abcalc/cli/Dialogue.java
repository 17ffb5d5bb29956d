package org.abcalc.cli;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Calculator;
import org.abcalc.FunctionInfo;
import org.abcalc.Session;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** Answers formulas and commands in one session. A failure is left to the caller. */
final class Dialogue {
    private final Calculator calculator;
    private final Session session;
    private final boolean localized;
    private final Output out;
    private boolean over;

    Dialogue(Calculator calculator, Session session, boolean localeWasChosen, Output out) {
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

    /** Tells whether the user has left, or nobody can read the answers. */
    boolean isOver() {
        return over || out.hasFailed();
    }

    /** Prints a formula's result. A declaration has none. */
    void evaluate(String formula, int firstLine, boolean isDeclaration) {
        Value result = session.evaluateAt(formula, firstLine);
        if (!result.isNull() || !isDeclaration) {
            out.line(show(result));
        }
    }

    /** Prints the result of a text that is one formula, however many lines it has. */
    void evaluateWhole(String formula) {
        Value result = session.evaluate(formula);
        if (!result.isNull() || !endsWithDeclaration(formula)) {
            out.line(show(result));
        }
    }

    private boolean endsWithDeclaration(String text) {
        boolean isDeclaration = false;
        for (Session.Extent part = session.extentAt(text, 0);
                part.start() < text.length();
                part = session.extentAt(text, part.end())) {
            isDeclaration = part.isDeclaration();
        }
        return isDeclaration;
    }

    String show(Value value) {
        return localized ? calculator.format(value) : value.toString();
    }

    /** Returns the command at an index. It needs its colon only where the word is a variable, or is being assigned. */
    @Nullable
    Command commandAt(String text, int index) {
        Command command = Command.at(text, index);
        if (command == null || command.hasColon()) {
            return command;
        }
        boolean isVariable = command.argument().startsWith(":=")
                || session.variables().keySet().stream().anyMatch(command.word()::equalsIgnoreCase);
        return isVariable ? null : command;
    }

    void obey(String command, String argument) {
        switch (command) {
            case "help" -> out.lines(argument.isEmpty() ? Help.OVERVIEW : help().about(argument));
            case "explain" -> out.lines(session.explain(argument).toString());
            case "functions" -> out.lines(help().catalogue());
            case "variables" -> session.variables().forEach((name, value) -> out.line(name + " := " + show(value)));
            default -> over = true;
        }
    }

    private Help help() {
        List<FunctionInfo> functions = new ArrayList<>(calculator.functions());
        functions.addAll(session.functions());
        return new Help(functions);
    }
}
