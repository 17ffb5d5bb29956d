package org.abcalc.comparison;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A build of the library in a JVM of its own, where an {@link Observer} works for us. */
final class Build implements AutoCloseable {
    private final Process process;
    private final ObjectOutputStream tasks;
    private final ObjectInputStream answers;

    Build(String classPath, List<String> jvmOptions) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Dstrict=" + CompareResults.STRICT);
        command.add("-XX:-OmitStackTraceInFastThrow"); // Or a hot exception of the host loses its message.
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", classPath + File.pathSeparator + System.getProperty("java.class.path")));
        command.add(Observer.class.getName());
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        tasks = new ObjectOutputStream(process.getOutputStream());
        tasks.flush();
        answers = new ObjectInputStream(new BufferedInputStream(process.getInputStream()));
    }

    /** Starts a task of {@link Observer}. */
    void start(Serializable task) throws IOException {
        tasks.writeObject(task);
        tasks.flush();
    }

    /** Waits for what the task observed. */
    List<Observation> observations() throws IOException, ClassNotFoundException {
        return Stream.of((String[][]) answers.readObject())
                .map(cells -> Observation.of(List.of(cells)))
                .toList();
    }

    @Override
    public void close() {
        process.destroy();
    }
}
