package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.FunctionInfo;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.resolve.MemoryLayout;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.run.ConstantFolder;
import org.abcalc.core.run.HostVariables;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Program;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.UserFunction;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/** Compiles a text or a library with all the functions that it reaches, and holds what their planners share. */
final class Linker {
    /** A host that allows little memory for values does not mean to forbid long texts. */
    private static final long LEAST_MEMORY = 64L << 20;

    /** So many times the memory limit may be in use while compiling. */
    private static final int TREE_SHARE = 3;

    final Environment environment;
    final MemoryLayout memory;
    final HostVariables host;
    final @Nullable Trace trace;
    final boolean isLibrary;
    final Compilation compilation;
    ConstantFolder folder;
    boolean callsUserFunctions;
    long treeBytes;

    /** For a formula of a model, what reads its names. */
    FormulaLinker.@Nullable Plan formula;

    private final UnknownVariables unknown;

    private final Map<String, Declaration> inherited;
    private final Map<String, Declaration> declared = new LinkedHashMap<>();
    private final Map<String, UserFunction> functions = new LinkedHashMap<>();
    private final List<UserFunction> unplanned = new ArrayList<>(0);
    private final Map<String, FunctionInfo> outsideFunctions = new LinkedHashMap<>();

    Linker(Compilation compilation, List<String> parameters, @Nullable Trace trace, boolean isLibrary) {
        this.compilation = compilation;
        this.environment = compilation.environment();
        this.memory = new MemoryLayout(parameters, compilation.hostNames());
        this.unknown = new UnknownVariables(environment, memory, isLibrary);
        this.host = new HostVariables(isLibrary, compilation.environment().types(), unknown);
        this.folder = new ConstantFolder(environment.run, trace == null);
        this.inherited = compilation.inherited();
        this.trace = trace;
        this.isLibrary = isLibrary;
    }

    static Program link(Compilation compilation, Script script, List<String> parameters, @Nullable Trace trace) {
        if (script.statements().isEmpty() && script.functions().isEmpty()) {
            throw Failure.syntax(Message.of("syntax.empty")).at(script.source().span(0, 0));
        }
        Linker linker = new Linker(compilation, parameters, trace, false);
        linker.declare(script.functions());
        Planner planner = new Planner(linker, script.source(), new Scope(linker.memory, true));
        List<Expr> statements = script.statements();
        // A trace hangs its tree on the block.
        Node root = planner.routine(
                statements.size() == 1 && trace == null
                        ? statements.get(0)
                        : new Expr.Block(statements, 0, script.source().text().length()));
        root = BlankResults.around(root, script, planner);
        linker.planFunctions();
        if (!parameters.isEmpty()) {
            linker.unknown.rejectUndeclared();
        }
        Routine main = new Routine(
                root,
                linker.memory.isWritten() || linker.declaresFunctions() ? linker.memory.size() : 0,
                planner.steps,
                planner.height);
        Program.Links links =
                new Program.Links(linker.outsideFunctions.values(), linker.callsUserFunctions, linker.folder.bytes());
        return new Program(script.source(), main, linker.memory, links, linker.environment.run);
    }

    static Linker library(Compilation compilation, List<Declaration> declarations) {
        Linker linker = new Linker(compilation, List.of(), null, true);
        linker.declare(declarations);
        linker.planFunctions();
        return linker;
    }

    /** Tells whether there are functions that share the memory. */
    boolean declaresFunctions() {
        return !declared.isEmpty() || !inherited.isEmpty();
    }

    Collection<UserFunction> functions() {
        return functions.values();
    }

    void declare(List<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            Misuse.declareOnce(declaration, declared);
            function(declaration.name().key());
        }
    }

    /** Returns the function of this text, library or session that has the name. */
    @Nullable
    UserFunction function(String key) {
        UserFunction function = functions.get(key);
        if (function == null) {
            Declaration declaration = declared.containsKey(key) ? declared.get(key) : inherited.get(key);
            if (declaration != null) {
                function = new UserFunction(declaration, isLibrary ? memory : null);
                functions.put(key, function);
                unplanned.add(function);
            }
        }
        return function;
    }

    // From a list rather than at each call, so that a long chain of functions does not recurse.
    void planFunctions() {
        for (int i = 0; i < unplanned.size(); i++) {
            UserFunction function = unplanned.get(i);
            new Planner(this, function.declaration().source(), new Scope(memory, false)).function(function);
        }
    }

    /** Returns the constant that a name means, unless the host is known to have a variable of that name. */
    @Nullable
    Value constant(Expr.Name name) {
        Value value = environment.constants().get(name.key());
        if (value == null || compilation.hostNames().has(name.key())) {
            return null;
        }
        memory.leaveOpen(name.key(), name.spelling());
        return value;
    }

    /** Tells whether a name is a constant's, which only a parameter makes assignable. */
    boolean isReadOnly(Expr.Name name) {
        return environment.constants().get(name.key()) != null && !memory.isParameter(name.key());
    }

    /** Counts a part of the syntax tree and what it becomes. Only the densest of the longest texts come to the limit. */
    void count(int bytes) {
        treeBytes += bytes;
        long limit = Math.max(environment.settings().maxMemory(), LEAST_MEMORY);
        if (treeBytes / TREE_SHARE > limit) {
            throw Failure.limit(Message.of("limit.compiling").with("limit", limit), "maxMemory");
        }
    }

    void noteCall(FunctionInfo function) {
        outsideFunctions.putIfAbsent(function.name(), function);
    }

    Failure unknownFunction(Source source, Expr.Name name) {
        List<String> candidates = new ArrayList<>();
        for (Map<String, Declaration> known : List.of(declared, inherited)) {
            for (Declaration declaration : known.values()) {
                candidates.add(declaration.name().spelling());
            }
        }
        candidates.addAll(environment.functionNames());
        return environment.catalog().unknownFunction(name.spelling(), source.span(name), candidates);
    }

    Map<String, FunctionInfo> outsideFunctions() {
        return outsideFunctions;
    }
}
