package org.abcalc.core.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.FunctionInfo;
import org.abcalc.Settings;
import org.abcalc.core.bind.Binder;
import org.abcalc.core.bind.BoundFunction;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.bind.Vocabulary;
import org.abcalc.core.error.Wording;
import org.abcalc.core.host.HostContext;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.resolve.Catalog;
import org.abcalc.core.resolve.DeclaredFunction;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.NamedConstants;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.run.CallContexts;
import org.abcalc.core.run.RunSettings;
import org.abcalc.core.run.node.UserFunction;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.value.Wordings;
import org.jspecify.annotations.Nullable;

/** All that the formulas of one calculator share: settings, notation, functions and constants. Immutable. */
public final class Environment implements Vocabulary {
    private final RunSettings run;
    private final Catalog catalog;
    private final NamedConstants constants;
    private final Map<String, LibraryFunction> libraryFunctions;

    private final Set<FunctionInfo> calledByLibraries;

    private record LibraryFunction(BoundFunction bound, UserFunction code) {}

    /** Creates an environment without libraries. */
    public Environment(
            Settings settings, Notation notation, HostTypes types, Catalog catalog, NamedConstants constants) {
        this(new RunSettings(settings, notation, types), catalog, constants, Map.of(), Set.of());
    }

    private Environment(
            RunSettings run,
            Catalog catalog,
            NamedConstants constants,
            Map<String, LibraryFunction> library,
            Set<FunctionInfo> called) {
        this.calledByLibraries = called;
        this.run = run;
        this.catalog = catalog;
        this.constants = constants;
        this.libraryFunctions = library;
    }

    /** Compiles a library, which sees those before it, and returns the environment that has its functions too. */
    public Environment withLibrary(Compilation compilation, List<Declaration> declarations) {
        BoundText library = Binder.bindLibrary(declarations, compilation);
        Set<FunctionInfo> called = new LinkedHashSet<>(calledByLibraries);
        library.called().stream().filter(PackFunction.class::isInstance).forEach(called::add);
        Map<String, LibraryFunction> all = new LinkedHashMap<>(libraryFunctions);
        Linker.library(compilation, library).forEach((function, code) -> {
            LibraryFunction rival = all.put(function.declaration().name().key(), new LibraryFunction(function, code));
            if (rival != null) {
                throw Misuse.declaredTwice(rival.bound.declaration(), function.declaration());
            }
        });
        return new Environment(run, catalog, constants, all, called);
    }

    /** Returns the same environment with these objects for the host's functions. */
    public Environment withContexts(CallContexts contexts) {
        return new Environment(run.withContexts(contexts), catalog, constants, libraryFunctions, calledByLibraries);
    }

    /** Returns the calculator's beans and converters. */
    public HostTypes types() {
        return run.types();
    }

    /** Returns the Java functions that the libraries call. */
    public Set<FunctionInfo> calledByLibraries() {
        return Collections.unmodifiableSet(calledByLibraries);
    }

    /** Returns a fresh budget for work on values outside a formula. */
    public HostContext newContext() {
        return run.newContext();
    }

    /** Returns the settings in the form that an evaluation needs. */
    public RunSettings runSettings() {
        return run;
    }

    /** Returns the settings. */
    public Settings settings() {
        return run.settings();
    }

    @Override
    public Notation notation() {
        return run.notation();
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public NamedConstants constants() {
        return constants;
    }

    @Override
    public @Nullable BoundFunction libraryFunction(String key) {
        LibraryFunction function = libraryFunctions.get(key);
        return function == null ? null : function.bound;
    }

    UserFunction codeOf(BoundFunction ofLibrary) {
        return Objects.requireNonNull(
                        libraryFunctions.get(ofLibrary.declaration().name().key()))
                .code;
    }

    /** Returns the function that a name means, a library's hiding a pack's. */
    public @Nullable FunctionInfo function(String key) {
        BoundFunction function = libraryFunction(key);
        return function == null ? catalog.function(key) : catalog.describe(function.declaration());
    }

    /** Returns how many arguments the function of a name takes, if there is one. */
    public @Nullable Arity arity(String key) {
        FunctionInfo function = function(key);
        if (function instanceof DeclaredFunction declared) {
            return declared.declaration().arity();
        }
        return function instanceof PackFunction pack ? pack.arity() : null;
    }

    /** Returns the functions of packs, then those of libraries. */
    public List<FunctionInfo> functions() {
        List<FunctionInfo> functions = new ArrayList<>(catalog.functions());
        functions.removeIf(function -> libraryFunctions.containsKey(Names.key(function.name())));
        for (LibraryFunction function : libraryFunctions.values()) {
            functions.add(catalog.describe(function.bound.declaration()));
        }
        return Collections.unmodifiableList(functions);
    }

    @Override
    public List<String> functionNames() {
        List<String> names = new ArrayList<>();
        for (FunctionInfo function : functions()) {
            names.add(function.name());
            names.addAll(function.aliases());
        }
        return names;
    }

    /** Returns how the calculator words its messages. */
    public Wording wording() {
        return Wordings.of(settings());
    }
}
