package org.abcalc.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.abcalc.CalculatorException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads entries from a terminal until the user leaves. */
final class InteractiveConsole {
    private InteractiveConsole() {}

    static void run(Dialogue dialogue, Charset charset) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(charset)
                .stdinEncoding(charset)
                .stdoutEncoding(charset)
                .build()) {
            LineEditing editing = new LineEditing(dialogue);
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .appName("abcalc")
                    .parser(editing)
                    .completer(editing)
                    .highlighter(editing)
                    .variable(LineReader.HISTORY_FILE, historyFile())
                    .variable(LineReader.SECONDARY_PROMPT_PATTERN, ". ")
                    // In a formula, ! and \ are operators.
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .option(LineReader.Option.CASE_INSENSITIVE, true)
                    .build();
            Thread evaluator = Thread.currentThread();
            terminal.handle(Terminal.Signal.INT, signal -> evaluator.interrupt());
            reader.printAbove("ABCalc for Java. Type a formula, help or quit.");
            converse(dialogue, reader);
        }
    }

    private static void converse(Dialogue dialogue, LineReader reader) {
        while (!dialogue.isOver()) {
            try {
                dialogue.enter(reader.readLine("> "));
            } catch (CalculatorException e) {
                reader.getTerminal().writer().println(e.render());
            } catch (UserInterruptException e) {
                // Ctrl-C at the prompt drops the entry.
            } catch (EndOfFileException e) {
                return;
            }
            // A stopped formula leaves the flag set.
            Thread.interrupted();
        }
    }

    private static Path historyFile() {
        String chosen = System.getenv("ABCALC_HISTORY");
        return chosen == null ? Path.of(System.getProperty("user.home"), ".abcalc_history") : Path.of(chosen);
    }
}
