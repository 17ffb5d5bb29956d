package org.abcalc.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import org.abcalc.CalculatorException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads entries from a terminal until the user leaves. */
final class InteractiveConsole {
    /** Longer than the pause within a paste, and shorter than that between two keystrokes. */
    private static final long PASTE_PAUSE_MILLIS = 15;

    private InteractiveConsole() {}

    static void run(Dialogue dialogue, Charset charset) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(charset)
                .stdinEncoding(charset)
                .stdoutEncoding(charset)
                .build()) {
            LineEditing editing = new LineEditing(dialogue, () -> hasInputWaiting(terminal));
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
            keepPastedTabs(reader);
            Thread evaluator = Thread.currentThread();
            terminal.handle(Terminal.Signal.INT, signal -> evaluator.interrupt());
            reader.printAbove("ABCalc for Java. Type a formula, help or quit.");
            converse(dialogue, reader);
        }
    }

    private static boolean hasInputWaiting(Terminal terminal) {
        try {
            return terminal.reader().peek(PASTE_PAUSE_MILLIS) >= 0;
        } catch (IOException e) {
            // The next read meets the same failure, and ends the console.
            return false;
        }
    }

    /** A tab in a paste is a blank, and must not complete a name. */
    private static void keepPastedTabs(LineReader reader) {
        Widget tab = () -> {
            reader.callWidget(
                    hasInputWaiting(reader.getTerminal()) ? LineReader.SELF_INSERT : LineReader.EXPAND_OR_COMPLETE);
            return true;
        };
        Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN)).bind(tab, "\t");
    }

    private static void converse(Dialogue dialogue, LineReader reader) {
        Output screen = new Output(reader.getTerminal().writer());
        while (!dialogue.isOver()) {
            try {
                new Batch(dialogue, reader.readLine("> ")).run();
            } catch (CalculatorException e) {
                screen.failure(e);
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
