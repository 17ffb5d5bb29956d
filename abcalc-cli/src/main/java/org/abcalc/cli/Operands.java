package org.abcalc.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Session;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** Sorts the arguments that are no options into one formula or file, and {@code name=value} variables. */
final class Operands {
    private static final String STANDARD_INPUT = "-";

    private final Calculator calculator;
    private final List<String> variables = new ArrayList<>();
    private final List<String> results = new ArrayList<>();
    private final boolean isForModel;
    private @Nullable String formula;
    private @Nullable String file;

    Operands(Options options, Calculator calculator) {
        this.calculator = calculator;
        this.file = options.file;
        this.isForModel = options.model != null;
        if (isForModel) {
            if (file != null) {
                throw new UsageException("Give either --model or --file.");
            }
            options.operands.forEach(operand -> (operand.indexOf('=') > 0 ? variables : results).add(operand));
            return;
        }
        for (String operand : options.operands) {
            if (!nameOf(operand).isEmpty()) {
                variables.add(operand);
            } else if (formula != null || file != null) {
                throw new UsageException("'" + operand + "' follows a formula or a file, and is no name=value."
                        + " Put the whole formula in one pair of quotes.");
            } else if (operand.equals(STANDARD_INPUT) || isFile(operand)) {
                file = operand;
            } else {
                formula = operand;
            }
        }
        if (formula == null && file == null && !variables.isEmpty() && firstCompares()) {
            formula = variables.remove(0);
        }
    }

    /** Returns the name in {@code name=value}, or nothing if the operand has another form. */
    private static String nameOf(String operand) {
        int equals = operand.indexOf('=');
        if (equals <= 0 || operand.startsWith("==", equals)) {
            return "";
        }
        String name = operand.substring(0, equals);
        return name.matches("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*") ? name : "";
    }

    /** A file named {@code 1/2} or {@code pi} must not take a formula's place, so it has to look like a file too. */
    private static boolean isFile(String operand) {
        try {
            return Files.exists(Path.of(operand)) && operand.matches(".*\\.\\p{Alpha}\\w*|\\.{0,2}/.+");
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** {@code x=5} is a comparison where it cannot be meant as a variable: x is a constant, or is given later. */
    private boolean firstCompares() {
        String name = nameOf(variables.get(0));
        for (String later : variables.subList(1, variables.size())) {
            if (nameOf(later).equalsIgnoreCase(name)) {
                return true;
            }
        }
        try {
            calculator.evaluate(name);
            return true;
        } catch (CalculatorException unknown) {
            return false;
        }
    }

    @Nullable
    String formula() {
        return formula;
    }

    @Nullable
    Path file() {
        return file == null || namesStandardInput() ? null : Path.of(file);
    }

    /** Returns the results of a model that were asked for by name. */
    List<String> results() {
        return results;
    }

    boolean namesStandardInput() {
        return STANDARD_INPUT.equals(file);
    }

    /** Returns a session with the variables. A value is a formula, which sees the variables before it. */
    Session session() {
        Session session = calculator.session();
        for (String variable : variables) {
            // Beside a model there is no formula to tell a variable from, so its name may have spaces.
            String name = isForModel ? variable.substring(0, variable.indexOf('=')) : nameOf(variable);
            session.set(name, valueOf(name, variable.substring(name.length() + 1), session));
        }
        return session;
    }

    private Value valueOf(String name, String text, Session session) {
        boolean isBareDate = text.matches("\\d{4}([-/])\\d\\d?\\1\\d\\d?|\\d\\d?([-/])\\d\\d?\\2\\d{4}");
        try {
            return calculator.evaluate(isBareDate ? "#" + text + "#" : text, session.variables());
        } catch (CalculatorException e) {
            throw new UsageException(
                    "The value of " + name + " is read as a formula. For text, write '" + name + "=\"some text\"'.", e);
        }
    }

    /** Returns the complaint for standard input without a formula. */
    UsageException noFormula() {
        String hint = variables.isEmpty()
                ? "See --help."
                : variables.get(0) + " sets a variable; to compare, put spaces around the =.";
        return new UsageException("There is no formula in the arguments or on standard input. " + hint);
    }
}
