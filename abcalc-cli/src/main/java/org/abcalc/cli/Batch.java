package org.abcalc.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.Session;
import org.abcalc.Session.Extent;

/** Runs the formulas and commands of a file, of standard input or of a paste. The session says where a formula ends. */
final class Batch {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\n\r\\u0085\\u2028\\u2029]");

    private final Dialogue dialogue;
    private final Session session;
    private final String text;
    private final Matcher lineBreaks;

    /** The number of the line in which the latest formula began, and the index of that line. */
    private int line = 1;

    private int lineStart;

    Batch(Dialogue dialogue, String text) {
        this.dialogue = dialogue;
        this.session = dialogue.session();
        this.text = text;
        this.lineBreaks = LINE_BREAK.matcher(text);
    }

    /** Prints each formula's result, stops at the first failure, and tells whether there was anything to run. */
    boolean run() {
        Extent next = session.extentAt(text, 0);
        boolean hasAny = exists(next);
        while (exists(next) && !dialogue.isOver()) {
            Command command = dialogue.commandAt(text, next.start());
            next = session.extentAt(text, command == null ? runScript(next) : obey(command));
        }
        return hasAny;
    }

    /** Tells whether the last formula waits for more lines. Nothing runs. */
    boolean isUnfinished() {
        boolean isUnfinished = false;
        Extent next = session.extentAt(text, 0);
        while (exists(next)) {
            Command command = dialogue.commandAt(text, next.start());
            if (command == null || command.takesFormula()) {
                Extent formula = command == null ? next : session.extentAt(text, command.argumentStart());
                isUnfinished = formula.isUnfinished();
                next = session.extentAt(text, formula.end());
            } else {
                next = session.extentAt(text, command.end());
            }
        }
        return isUnfinished;
    }

    private boolean exists(Extent formula) {
        return formula.start() < text.length();
    }

    /** Evaluates a formula with all that it leads on to, and returns where that ends. */
    private int runScript(Extent first) {
        Extent last = lastOfScript(first);
        while (lineBreaks.region(lineStart, first.start()).find()) {
            line++;
            lineStart = lineBreaks.end();
        }
        String indent = " ".repeat(text.codePointCount(lineStart, first.start()));
        dialogue.evaluate(indent + text.substring(first.start(), last.end()), line, last.isDeclaration());
        return last.end();
    }

    private Extent lastOfScript(Extent first) {
        Extent last = first;
        while (last.isPartOfScript()) {
            Extent next = session.extentAt(text, last.end());
            if (!exists(next) || dialogue.commandAt(text, next.start()) != null) {
                break;
            }
            last = next;
        }
        return last;
    }

    /** Returns where the command ends. */
    private int obey(Command command) {
        if (!command.takesFormula()) {
            dialogue.obey(command.word(), command.argument());
            return command.end();
        }
        Extent first = session.extentAt(text, command.argumentStart());
        int end = lastOfScript(first).end();
        dialogue.obey(command.word(), text.substring(first.start(), end));
        return end;
    }
}
