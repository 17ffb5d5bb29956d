package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.abcalc.Calculator;
import org.abcalc.FunctionInfo;
import org.abcalc.Model;
import org.abcalc.Schema;

/** In a {@link ChildJvm}: an application that brings the library in its own class loader, and is then undeployed. */
public final class Undeployed implements Callable<Object> {
    public static void main(String[] arguments) throws Exception {
        WeakReference<ClassLoader> loader = deploy();
        for (int i = 0; i < 100 && !loader.refersTo(null); i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(loader.refersTo(null)).as("the loader is collected").isTrue();
    }

    private static WeakReference<ClassLoader> deploy() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            ((Callable<?>) loader.loadClass(Undeployed.class.getName())
                            .getConstructor()
                            .newInstance())
                    .call();
            return new WeakReference<>(loader);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    public record Order(int qty, List<String> tags) {}

    @Override
    public Object call() throws Exception {
        Calculator calc = Calculator.builder().locale(Locale.US).build();
        Set<Object> results = new HashSet<>();
        for (FunctionInfo function : calc.functions()) {
            // The collator of ICU4J keeps its own class loader alive, as the manual warns.
            for (String example : function.name().equals("Compare")
                    ? Set.<String>of()
                    : function.examples().keySet()) {
                results.add(Promises.outcome(() -> calc.evaluate(example)));
                results.addAll(calc.tokens(example));
            }
        }
        results.add(calc.translate("#1 May 2020# + #3 days# + 1,000.5", Locale.GERMANY));
        results.add(calc.check("qyt + Length(tags)", Schema.of(Order.class)));
        results.addAll(calc.complete("q", 1, Schema.of(Order.class)));
        results.add(calc.compile("qty + Length(tags)").explainOn(new Order(1, List.of("a"))));
        results.add(calc.evaluate("fn f(n) => n = 0 ? 0 : 1 + f(n - 1); f(900)"));
        Model model = calc.model("a := x * 2").withFormula("b", "a + 1");
        results.add(model.check());
        results.add(model.evaluate(Map.of("x", 1)).solve("x", "b", 7));
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("abcalc");
        results.add(engine.eval("fn F() => 19%; vat := F()"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(List.of(model, calc.compile("x + 1")));
        }
        results.add(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
        return results.toString();
    }
}
