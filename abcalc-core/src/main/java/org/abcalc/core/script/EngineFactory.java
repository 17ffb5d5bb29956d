package org.abcalc.core.script;

import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** Offers the language to {@link javax.script.ScriptEngineManager} under the name {@code abcalc}. */
public final class EngineFactory implements ScriptEngineFactory {
    private static final String NAME = "abcalc";

    @Override
    public String getEngineName() {
        return "ABCalc for Java";
    }

    @Override
    public String getEngineVersion() {
        String packaged = getClass().getPackage().getImplementationVersion();
        var module = getClass().getModule().getDescriptor();
        return module == null
                ? Objects.requireNonNullElse(packaged, "unknown")
                : module.rawVersion().orElse("unknown");
    }

    @Override
    public List<String> getExtensions() {
        return List.of(NAME, "abcf");
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("text/x-abcalc");
    }

    @Override
    public List<String> getNames() {
        return List.of(NAME, getLanguageName());
    }

    @Override
    public String getLanguageName() {
        return "ABCalc";
    }

    @Override
    public String getLanguageVersion() {
        return getEngineVersion();
    }

    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.NAME -> NAME;
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.ENGINE_VERSION, ScriptEngine.LANGUAGE_VERSION -> getEngineVersion();
            case "THREADING" -> "MULTITHREADED";
            default -> null;
        };
    }

    /** The language has no methods, so the object becomes the first argument. */
    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return method + "(" + object + (arguments.length == 0 ? "" : "; ") + String.join("; ", arguments) + ")";
    }

    /** A formula cannot print, so this is the formula that yields the text. */
    @Override
    public String getOutputStatement(String toDisplay) {
        return Value.of(toDisplay).toString();
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n;", statements);
    }

    @Override
    public ScriptEngine getScriptEngine() {
        return new FormulaEngine(this);
    }
}
