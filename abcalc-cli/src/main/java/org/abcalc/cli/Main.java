package org.abcalc.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.SavedText;
import org.abcalc.Session;
import org.jspecify.annotations.Nullable;

/** The {@code abcalc} command. */
public final class Main {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;
    private static final int MOST_MEGABYTES = 64;

    private final InputStream in;
    private final Output out;
    private final Output err;

    Main(InputStream in, PrintWriter out, PrintWriter err) {
        this.in = in;
        this.out = new Output(out);
        this.err = new Output(err);
    }

    /** Runs the command, and exits with 0, with 1 if a formula, a library or a write failed, or with 2 for wrong usage. */
    public static void main(String[] arguments) {
        // System.out would hide a failed write.
        Main main = new Main(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err));
        System.exit(main.run(Calculator.builder().defaultLibrary(), arguments));
    }

    int run(Calculator.Builder builder, String... arguments) {
        int status = attempt(builder, arguments);
        if (out.hasFailed()) {
            err.line("abcalc: Cannot write to standard output.");
            return FAILED;
        }
        return status;
    }

    private int attempt(Calculator.Builder builder, String... arguments) {
        try {
            Options options = Options.parse(arguments);
            if (options.help) {
                out.lines(Options.usage());
            } else if (options.version) {
                out.line("ABCalc for Java " + Main.class.getPackage().getImplementationVersion());
            } else if (options.model != null) {
                return tabulate(
                                options,
                                options.model,
                                options.configure(builder).build())
                        ? 0
                        : FAILED;
            } else {
                calculate(options, options.configure(builder).build());
            }
            return 0;
        } catch (CalculatorException e) {
            err.failure(e);
            return FAILED;
        } catch (UsageException | IOException e) {
            err.line("abcalc: " + e.getMessage());
            if (e.getCause() instanceof CalculatorException cause) {
                err.failure(cause);
            }
            return MISUSED;
        }
    }

    private boolean tabulate(Options options, Path file, Calculator calculator) throws IOException {
        Operands operands = new Operands(options, calculator);
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new IOException("Cannot read " + file + (Files.exists(file) ? "." : ": no such file."));
        }
        Model model = calculator.model(file);
        Session session = operands.session();
        return new ModelTable(
                        model, session.variables(), new Dialogue(calculator, session, options.locale != null, out))
                .print(operands.results().isEmpty() ? model.formulas().keySet() : operands.results(), out, err);
    }

    private void calculate(Options options, Calculator calculator) throws IOException {
        Operands operands = new Operands(options, calculator);
        Dialogue dialogue = new Dialogue(calculator, operands.session(), options.locale != null, out);
        String formula = operands.formula();
        Path file = operands.file();
        if (formula != null) {
            dialogue.evaluateWhole(formula);
        } else if (file != null) {
            try (InputStream content = Files.newInputStream(file)) {
                new Batch(dialogue, read(content, file.toString(), calculator)).run();
            } catch (IOException e) {
                throw new IOException("Cannot read " + file + (Files.exists(file) ? "." : ": no such file."), e);
            }
        } else if (!operands.namesStandardInput() && isTerminal()) {
            InteractiveConsole.run(dialogue, charset());
        } else if (!new Batch(dialogue, read(in, null, calculator)).run()) {
            throw operands.noFormula();
        }
    }

    private static String read(InputStream input, @Nullable String file, Calculator calculator) throws IOException {
        byte[] bytes = input.readNBytes(MOST_MEGABYTES << 20);
        if (bytes.length == MOST_MEGABYTES << 20) {
            throw new UsageException("The input must be smaller than " + MOST_MEGABYTES + " MB.");
        }
        return SavedText.decodeFor(calculator, bytes, file);
    }

    /** From Java 22 to 24 there is a console even for a pipe, and only a newer method tells them apart. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset()), true);
    }

    /** The system's encoding; but UTF-8 for ASCII, which only says that none was chosen. */
    private static Charset charset() {
        String name = System.getProperty(
                "stdout.encoding", System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding")));
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }
}
