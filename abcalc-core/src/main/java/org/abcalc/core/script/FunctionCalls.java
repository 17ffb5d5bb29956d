package org.abcalc.core.script;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.abcalc.Calculator;
import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Declaration;
import org.jspecify.annotations.Nullable;

/** Calls the functions of an engine's scope and of its calculator, with arguments from the host. */
final class FunctionCalls {
    private static final int MOST_KEPT = 64;

    private final FormulaEngine engine;

    /** The scripts that made the latest calls, so that a function which is called often is compiled once. */
    private final Map<String, Caller> callers = new ConcurrentHashMap<>();

    private record Caller(Calculator calculator, @Nullable Object file, FormulaScript script) {}

    FunctionCalls(FormulaEngine engine) {
        this.engine = engine;
    }

    /** Returns why a function cannot be called with so many arguments, or null if it can. */
    @Nullable
    Message refusal(String name, int count) {
        ScriptContext context = engine.getContext();
        String key = Names.key(name);
        Declaration declared = ScopeMemory.of(context).withFunctions(functions -> functions.get(key));
        Arity arity = declared == null
                ? HostCalculators.environment(engine.calculator(context), HostCalculators.ANY_TEXT)
                        .arity(key)
                : declared.arity();
        if (arity == null) {
            return Message.of("script.unknown-function").with("name", Names.shorten(name));
        }
        return arity.fits(count)
                ? null
                : Message.of("script.argument-count")
                        .with("function", Names.shorten(name))
                        .with("takes", arity.inWords())
                        .with("count", count);
    }

    Value call(String name, @Nullable Object[] arguments) throws ScriptException {
        Map<String, @Nullable Object> named = new HashMap<>();
        StringJoiner call = new StringJoiner("; ", Misuse.written(name) + "(", ")");
        for (Object argument : arguments) {
            String variable = "argument " + (named.size() + 1);
            named.put(variable, argument);
            call.add(Misuse.written(variable));
        }
        ScriptContext context = engine.getContext();
        return script(call.toString(), context).run(context, named);
    }

    private FormulaScript script(String text, ScriptContext context) throws ScriptException {
        Calculator calculator = engine.calculator(context);
        Object file = Scopes.attribute(context, ScriptEngine.FILENAME);
        Caller caller = callers.get(text);
        if (caller == null || !caller.calculator.equals(calculator) || !Objects.equals(caller.file, file)) {
            if (callers.size() >= MOST_KEPT) {
                callers.clear();
            }
            caller = new Caller(calculator, file, new FormulaScript(engine, calculator, text, context));
            callers.put(text, caller);
        }
        return caller.script;
    }
}
