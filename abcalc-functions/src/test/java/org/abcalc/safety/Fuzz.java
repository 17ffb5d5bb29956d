package org.abcalc.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.abcalc.FunctionInfo;
import org.abcalc.testing.Calculators;
import org.abcalc.testing.Case;

/** Runs Jazzer on each target in turn, seeded with the case files. Corpus and findings go to {@code target/fuzz}. */
public final class Fuzz {
    /** Jazzer's detectors steer inputs toward host names, commands and paths. None is of use here. */
    private static final String DETECTORS = Stream.of(
                    "ServerSideRequestForgery",
                    "NamingContextLookup",
                    "LdapInjection",
                    "Deserialization",
                    "OsCommandInjection",
                    "FilePathTraversal",
                    "ReflectiveCall",
                    "ScriptEngineInjection",
                    "ExpressionLanguageInjection",
                    "SqlInjection",
                    "XPathInjection",
                    "XmlParserSsrfGuidance",
                    "TemplateInjection",
                    "UnsafeSanitizer",
                    "BigDecimal",
                    "RegexInjection",
                    "RegexRoadblocks")
            .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
            .collect(Collectors.joining(File.pathSeparator));

    private Fuzz() {}

    /** Takes the targets' names, separated by commas, and the seconds for each. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int status = 0;
        for (String target : arguments[0].split(",", -1)) {
            status |= run(target, arguments[1]);
        }
        System.exit(status);
    }

    private static int run(String target, String seconds) throws IOException, InterruptedException {
        Path home = Path.of("target", "fuzz", target);
        Path corpus = Files.createDirectories(home.resolve("corpus"));
        boolean literals = target.equals("Literal");
        seed(corpus, literals ? "(locales|dates).*" : ".*");
        if (target.equals("Evaluation")) {
            seedModels(corpus);
        }
        List<String> command = ChildJvm.command(
                List.of("-XX:-OmitStackTraceInFastThrow"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Fuzz.class.getPackageName() + "." + target + "Fuzzer",
                "--instrumentation_includes=org.abcalc.core.**" + File.pathSeparator + "org.abcalc.functions.**",
                "--disabled_hooks=" + DETECTORS,
                "--keep_going=100",
                "--reproducer_path=" + home,
                "-artifact_prefix=" + home + "/",
                "-dict=" + dictionary(home, literals),
                "-max_len=" + (literals ? 80 : 400),
                "-max_total_time=" + seconds,
                "-timeout=300",
                "-print_final_stats=1",
                corpus.toString());
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }

    private static void seed(Path corpus, String fileNames) throws IOException {
        try (Stream<Path> files = Files.list(Calculators.RESOURCES.resolve("cases"))) {
            for (Path file : files.toList()) {
                for (String line : Files.readAllLines(file)) {
                    if (file.getFileName().toString().matches(fileNames) && line.contains("\t")) {
                        String text = Case.parse(line).text().replace('⏎', '\n').replace(" ▸ ", "; ");
                        Files.writeString(corpus.resolve("seed" + text.hashCode()), text);
                    }
                }
            }
        }
    }

    private static void seedModels(Path corpus) throws IOException {
        for (String[] row : Trial.allRows("models.tsv")) {
            String text = Trial.expand(row[0].replaceAll("×\\d+»", "×3»"));
            Files.writeString(corpus.resolve("model" + text.hashCode()), text);
        }
    }

    private static Path dictionary(Path home, boolean literals) throws IOException {
        Path list = Calculators.RESOURCES.resolve("fuzz").resolve(literals ? "literal-words.txt" : "formula-words.txt");
        List<String> words =
                new ArrayList<>(List.of(Files.readString(list).strip().split("[ \n]+", -1)));
        if (!literals) {
            for (FunctionInfo function : Calculators.standard().functions()) {
                words.add(function.name() + "(");
            }
        }
        HexFormat escapes = HexFormat.of().withPrefix("\\x");
        return Files.write(
                home.resolve("dictionary"),
                words.stream()
                        .map(word -> '"' + escapes.formatHex(word.getBytes(UTF_8)) + '"')
                        .toList());
    }
}
