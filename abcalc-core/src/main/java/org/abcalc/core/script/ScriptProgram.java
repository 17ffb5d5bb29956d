package org.abcalc.core.script;

import java.time.Instant;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.abcalc.CalculatorException;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.error.Source;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.plan.Program;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A script as it is compiled for one kind of scope, with what the compiler needed to know about that scope. Immutable.
 *
 * @param declared the functions that the script declares
 * @param functionsAsked the scope's functions that the compiler looked for, by key; null for one that was not there
 * @param namesAsked the names that mean something else if the scope has them, such as {@code e} or {@code R5}
 * @param namesFound those that the scope had, as it spells them
 * @param hostNames the same, by key
 */
record ScriptProgram(
        Program program,
        List<Declaration> declared,
        Map<String, @Nullable Declaration> functionsAsked,
        List<String> namesAsked,
        List<String> namesFound,
        HostNames hostNames) {

    /** Compiles a text for a scope that has these functions, and tells which of some names it has. */
    static ScriptProgram compile(
            Environment environment,
            Source source,
            Instant now,
            Map<String, Declaration> functions,
            UnaryOperator<List<String>> scope) {
        WatchedFunctions watched = new WatchedFunctions(functions);
        Set<String> asked = new LinkedHashSet<>();
        List<String> found = List.of();
        // A name that turns out to be a variable can raise another question, as R5 does about r5.
        while (true) {
            HostNames hostNames = HostNames.of(found);
            Compilation compilation = new Compilation(environment)
                    .at(now)
                    .hostedBy(hostNames)
                    .knowing(hostNames.spellings().keySet())
                    .inheriting(watched);
            Tokens tokens = compilation.tokens(source);
            boolean asksMore = asked.addAll(tokens.currencyNames());
            Script script = compilation.parse(tokens);
            Program program = compilation.link(script, List.of(), null);
            asksMore |= asked.addAll(program.openNames().spellings());
            List<String> names = List.copyOf(asked);
            List<String> answer = asksMore ? scope.apply(names) : found;
            if (answer.equals(found)) {
                return new ScriptProgram(program, script.functions(), watched.asked, names, found, hostNames);
            }
            found = answer;
        }
    }

    /** Tells whether a text that fails so to compile may be right where another script has declared a function. */
    static boolean mayDependOnScope(CalculatorException failure) {
        return failure.kind() == CalculatorException.Kind.NAME || failure.kind() == CalculatorException.Kind.TYPE;
    }

    /** Tells whether the text means the same in another scope. */
    @SuppressWarnings("ReferenceEquality") // Comparing two syntax trees would take as long as compiling.
    boolean fits(Map<String, Declaration> functions, UnaryOperator<List<String>> scope) {
        for (Map.Entry<String, @Nullable Declaration> asked : functionsAsked.entrySet()) {
            if (functions.get(asked.getKey()) != asked.getValue()) {
                return false;
            }
        }
        return namesAsked.isEmpty() || scope.apply(namesAsked).equals(namesFound);
    }

    /** Tells whether the script declares a function, or it or a function that it reaches assigns a variable. */
    boolean changesScope() {
        return program.assigns() || !declared.isEmpty();
    }

    /** Notes which functions the compiler looks for. */
    private static final class WatchedFunctions extends AbstractMap<String, Declaration> {
        final Map<String, @Nullable Declaration> asked = new HashMap<>();
        private final Map<String, Declaration> functions;

        WatchedFunctions(Map<String, Declaration> functions) {
            this.functions = functions;
        }

        @Override
        public @Nullable Declaration get(@Nullable Object key) {
            Declaration function = functions.get(key);
            asked.put(String.valueOf(key), function);
            return function;
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return get(key) != null;
        }

        @Override
        public Set<Map.Entry<String, Declaration>> entrySet() {
            return functions.entrySet();
        }
    }
}
