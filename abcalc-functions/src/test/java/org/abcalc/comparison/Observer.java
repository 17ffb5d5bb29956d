package org.abcalc.comparison;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs in the JVM of a {@link Build}. It reads tasks, each a case file's path or some seeds, and writes observations. */
public final class Observer {
    private final CaseObserver cases = new CaseObserver();
    private final GeneratedObserver generated = new GeneratedObserver();

    private Observer() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        ObjectOutputStream answers = new ObjectOutputStream(new BufferedOutputStream(System.out));
        answers.flush();
        System.setOut(System.err);
        ObjectInputStream tasks = new ObjectInputStream(System.in);
        Observer observer = new Observer();
        try {
            while (true) {
                answers.writeObject(observer.observe(tasks.readObject()));
                answers.reset();
                answers.flush();
            }
        } catch (EOFException noMoreTasks) {
            answers.close();
        }
    }

    private String[][] observe(Object task) {
        Stream<Observation> observations = task instanceof String file
                ? cases.observe(Path.of(file)).stream()
                : Arrays.stream((long[]) task).boxed().flatMap(seed -> generated.observe(seed).stream());
        return observations.map(each -> each.cells().toArray(String[]::new)).toArray(String[][]::new);
    }
}
