package org.abcalc.cli;

import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.cli.Outline.Token;

/**
 * Runs a file or standard input, which may be one script or one formula to a line. A line break ends a formula only
 * where the text is complete and the next line does not carry it on.
 */
final class Batch {
    private final Dialogue dialogue;
    private final String text;
    private final Outline outline;

    Batch(Dialogue dialogue, String text) {
        this.dialogue = dialogue;
        this.text = text;
        this.outline = dialogue.outline(text);
    }

    /** Prints each formula's result, stops at the first failure, and tells whether there was anything to run. */
    boolean run() {
        List<Token> tokens = outline.tokens();
        if (tokens.isEmpty()) {
            return false;
        }
        int first = 0;
        Token statement = tokens.get(0);
        for (int next = 1; next < tokens.size(); next++) {
            if (endsBetween(tokens.get(first), statement, tokens.get(next - 1), tokens.get(next))) {
                run(tokens.subList(first, next));
                if (dialogue.isOver()) {
                    return true;
                }
                first = next;
                statement = tokens.get(next);
            } else {
                statement = outline.statementAt(next, statement);
            }
        }
        run(tokens.subList(first, tokens.size()));
        return true;
    }

    private boolean endsBetween(Token first, Token statement, Token last, Token next) {
        String gap = text.substring(last.end(), next.start());
        if (last.depth() > 0 || gap.indexOf('\n') < 0) {
            return false;
        }
        String line = lineFrom(next);
        if (dialogue.isCommand(lineFrom(first)) || dialogue.isCommand(line)) {
            return true;
        }
        if (Outline.endsStatement(statement, last) || carriesOn(next, line, !gap.endsWith("\n"))) {
            return false;
        }
        return !outline.isUnfinished(statement, last);
    }

    /** {@code + 5} and an indented {@code -5} add to the line before, but {@code -5} at the margin is a new formula. */
    private boolean carriesOn(Token next, String line, boolean indented) {
        if (next.isOneOf("+-−")) {
            return indented || line.substring(1).startsWith(" ");
        }
        return switch (next.kind()) {
            case OPERATOR, KEYWORD, PUNCTUATION -> !next.isOneOf("([{") && outline.cannotStartFormula(line);
            default -> false;
        };
    }

    private String lineFrom(Token token) {
        int end = text.indexOf('\n', token.start());
        return text.substring(token.start(), end < 0 ? text.length() : end);
    }

    private void run(List<Token> tokens) {
        int start = tokens.get(0).start();
        String entry = text.substring(start, tokens.get(tokens.size() - 1).end());
        if (dialogue.isCommand(entry)) {
            dialogue.enter(entry);
        } else if (tokens.stream().anyMatch(token -> token.text().equalsIgnoreCase("fn"))) {
            dialogue.evaluate(inPlace(entry, start));
        } else {
            try {
                dialogue.evaluate(entry);
            } catch (CalculatorException withWrongLine) {
                // A failure changed nothing. Placing every entry beforehand would take quadratic time.
                dialogue.evaluate(inPlace(entry, start));
            }
        }
    }

    /** Blanks out what comes before an entry, so that its errors have the lines and columns of the whole input. */
    private String inPlace(String entry, int start) {
        String before = text.substring(0, start);
        int lines = (int) before.chars().filter(c -> c == '\n').count();
        return "\n".repeat(lines) + " ".repeat(start - before.lastIndexOf('\n') - 1) + entry;
    }
}
