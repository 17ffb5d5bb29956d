package org.abcalc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import org.abcalc.AngleUnit;
import org.abcalc.Calculator;
import org.abcalc.PercentSign;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. Whatever is no option is an operand, even if it starts with {@code -} or {@code @}. */
@Command(
        name = "abcalc",
        customSynopsis = {
            "abcalc [OPTION]... [FORMULA | FILE] [name=value]...",
            "       abcalc [OPTION]... --model FILE [RESULT]... [name=value]..."
        },
        description = {
            "Evaluates a formula, or those in a file or on standard input. With none of",
            "these, starts an interactive console.",
            ""
        },
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  abcalc '100 + 5%%'",
            "  abcalc 'net + vat' net=100 vat=19%%",
            "  abcalc --locale de-DE '1.234,50 + 19 %%'",
            "",
            "Exit status: 0; 1 if a formula, a library or a write fails; 2 for wrong usage."
        })
final class Options {
    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "Read and print in this locale's notation, such as de-DE.")
    @Nullable
    String locale;

    @Option(
            names = "--messages",
            paramLabel = "TAG",
            description = "Give errors and explanations in this language: en, de, fr, es, ja or zh.")
    @Nullable
    String messages;

    @Option(
            names = "--precision",
            paramLabel = "DIGITS",
            description = "Digits of results that cannot be exact, from 1 to 1000. By default 34.")
    @Nullable
    Integer precision;

    @Option(names = "--degrees", description = "Measure angles in degrees, not radians.")
    boolean degrees;

    @Option(names = "--products-stay-percents", description = "Make a percent times a number a percent.")
    boolean productsStayPercents;

    @Option(names = "--nulls-as-blanks", description = "Treat null as a spreadsheet's empty cell.")
    boolean nullsAsBlanks;

    @Option(names = "--numbers-from-text", description = "Read text as a number where one is needed.")
    boolean numbersFromText;

    @Option(names = "--no-groups", description = "Never read digits in a formula as grouped: Max(100,200) is 200.")
    boolean noGroups;

    @Option(
            names = "--percent-sign",
            paramLabel = "MEANING",
            description = "What %% is: share (200 + 5%% is 210), hundredth (200.05) or remainder (7 %% 4 is 3).")
    @Nullable
    String percentSign;

    @Option(names = "--implied-products", description = "Multiply without a sign, as in 2x and 2(x + 1).")
    boolean impliedProducts;

    @Option(names = "--missing-as-null", description = "Take a variable or a field that is not there as null.")
    boolean missingAsNull;

    @Option(
            names = "--library",
            paramLabel = "PATH",
            description = "Load an .abcf file or a folder of them, beside your default library. May be repeated.")
    List<Path> libraries = new ArrayList<>();

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Read the formulas from this file; - is standard input.")
    @Nullable
    String file;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "Evaluate the model in this file, and print its results, or those named, as a table.")
    @Nullable
    Path model;

    @Option(
            names = {"-h", "--help"},
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", description = "Show the version.")
    boolean version;

    @Parameters(hidden = true)
    List<String> operands = new ArrayList<>();

    static Options parse(String... arguments) {
        Options options = new Options();
        boolean mayHaveOptions = false;
        for (String argument : arguments) {
            if (argument.indexOf('\uFFFD') >= 0) {
                throw new UsageException("An argument has characters that the system's encoding cannot read."
                        + " Set LC_ALL to a UTF-8 locale, or give the formula on standard input.");
            }
            mayHaveOptions |= argument.startsWith("-");
        }
        if (mayHaveOptions) {
            Parser.fill(options, arguments);
        } else {
            options.operands.addAll(List.of(arguments));
        }
        return options;
    }

    static String usage() {
        return new CommandLine(new Options()).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    Calculator.Builder configure(Calculator.Builder builder) {
        if (locale != null) {
            builder.locale(knownLocale(locale));
        }
        if (messages != null) {
            builder.messages(knownLocale(messages));
        }
        if (precision != null) {
            try {
                builder.precision(precision);
            } catch (IllegalArgumentException e) {
                throw new UsageException("--" + e.getMessage());
            }
        }
        if (degrees) {
            builder.angles(AngleUnit.DEGREES);
        }
        if (percentSign != null) {
            builder.percentSign(percentSign(percentSign));
        }
        builder.productsStayPercents(productsStayPercents)
                .impliedProducts(impliedProducts)
                .nullsAsBlanks(nullsAsBlanks)
                .missingAsNull(missingAsNull)
                .numbersFromText(numbersFromText)
                .groupsInFormulas(!noGroups);
        for (Path library : libraries) {
            builder.library(library);
        }
        return builder;
    }

    private static PercentSign percentSign(String meaning) {
        try {
            return PercentSign.valueOf(meaning.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--percent-sign must be share, hundredth or remainder, not '" + meaning + "'.");
        }
    }

    /** Takes {@code de-DE} and the shell's {@code de_DE.UTF-8}. A misspelt tag would silently give another notation. */
    private static Locale knownLocale(String name) {
        String tag = name.replaceFirst("[.@].*", "").replace('_', '-');
        if (tag.matches("(?i)root|und|c|posix")) {
            return Locale.ROOT;
        }
        try {
            Locale locale = new Locale.Builder().setLanguageTag(tag).build();
            String language = locale.getLanguage();
            String country = locale.getCountry();
            boolean hasLanguage = Arrays.asList(Locale.getISOLanguages()).contains(language)
                    || !locale.getDisplayLanguage(Locale.ENGLISH).equals(language);
            boolean hasCountry = country.isEmpty()
                    || !locale.getDisplayCountry(Locale.ENGLISH).equals(country);
            if (hasLanguage && hasCountry) {
                return locale;
            }
        } catch (IllformedLocaleException e) {
            // Refused below, like a well-formed tag that names nothing.
        }
        throw new UsageException("There is no locale '" + name + "'. Write a language tag such as de-DE or en-GB.");
    }

    /** Kept apart, so that a plain formula does not wait for picocli to load. */
    private static final class Parser {
        static void fill(Options options, String... arguments) {
            try {
                new CommandLine(options)
                        .setExpandAtFiles(false)
                        .setPosixClusteredShortOptionsAllowed(false)
                        .setUnmatchedOptionsArePositionalParams(true)
                        .parseArgs(arguments);
            } catch (CommandLine.ParameterException e) {
                throw new UsageException(e.getMessage() + ". See --help.");
            }
            for (String argument : arguments) {
                if (argument.equals("--")) {
                    break;
                }
                if (argument.matches("--[a-zA-Z][a-zA-Z-]+(=.*)?") && options.operands.contains(argument)) {
                    throw new UsageException(
                            "There is no option " + argument + ". See --help; if it is a formula, put -- before it.");
                }
            }
        }
    }
}
