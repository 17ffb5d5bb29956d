package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A JVM with the smallest heap and stack that the manual promises to be enough. */
final class ChildJvm {
    /** With {@code -Dthorough}, tests also run their slow variants. */
    static final boolean THOROUGH = Boolean.getBoolean("thorough");

    private static final int HANG_MINUTES = THOROUGH ? 60 : 5;

    private ChildJvm() {}

    static List<String> command(List<String> options, String mainClass, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-Xss512k",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-Dthorough=" + THOROUGH,
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(mainClass);
        command.addAll(List.of(arguments));
        return command;
    }

    /** Runs a class's {@code main}, and fails with what it printed unless it ends well. */
    static void run(List<String> options, Class<?> main, String... arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile("abcalc", ".log");
        Process child = new ProcessBuilder(command(options, main.getName(), arguments))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            boolean ended = child.waitFor(HANG_MINUTES, TimeUnit.MINUTES);
            assertThat(ended && child.exitValue() == 0)
                    .as("%s", Files.readString(log))
                    .isTrue();
        } finally {
            child.destroyForcibly();
            Files.delete(log);
        }
    }
}
