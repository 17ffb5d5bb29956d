package org.abcalc.core.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.internal.Blueprint;
import org.jspecify.annotations.Nullable;

/** The Java functions of one calculator. A built-in pack is asked for its functions only when a text needs one. */
public final class Catalog {
    private final List<FunctionProvider> builtInPacks = new ArrayList<>();
    private final List<FunctionProvider> hostPacks = new ArrayList<>();
    private final Map<String, PackFunction> hostFunctions = new LinkedHashMap<>();
    private final @Nullable Set<String> only;
    private final Set<String> without;
    private final boolean lostBuiltInPacks;
    private final Notation notation;

    /** Finds and checks the packs. Those that were made of the host's classes come last. */
    public Catalog(Blueprint blueprint, List<FunctionProvider> ofClasses) {
        List<FunctionProvider> found = Packs.discover(blueprint.classLoader(), blueprint.providers());
        this.notation = Notation.of(blueprint.settings());
        boolean hasBuiltIn = hasBuiltIn(found) || hasBuiltIn(blueprint.providers());
        this.lostBuiltInPacks = !hasBuiltIn && blueprint.packs() == null;
        List<FunctionProvider> packs = chosen(found, blueprint.packs());
        packs.addAll(blueprint.providers());
        packs.addAll(ofClasses);
        for (FunctionProvider pack : packs) {
            if (Packs.isBuiltIn(pack)) {
                builtInPacks.add(pack);
            } else if (!hostPacks.contains(pack)) {
                hostPacks.add(pack);
                for (FunctionDefinition definition : functionsOf(pack)) {
                    declare(new PackFunction(definition, pack, false));
                }
            }
        }
        for (FunctionDefinition definition : blueprint.functions()) {
            declare(new PackFunction(definition, null, false));
        }
        Set<String> onlyNames = blueprint.onlyFunctions();
        this.only = onlyNames == null ? null : declaredNames(onlyNames);
        this.without = declaredNames(blueprint.withoutFunctions());
    }

    private static boolean hasBuiltIn(List<FunctionProvider> packs) {
        for (FunctionProvider pack : packs) {
            if (Packs.isBuiltIn(pack)) {
                return true;
            }
        }
        return false;
    }

    private static List<FunctionProvider> chosen(List<FunctionProvider> found, @Nullable Set<String> names) {
        if (names == null) {
            return found;
        }
        Set<String> wanted = new HashSet<>();
        List<String> available = found.stream().map(FunctionProvider::name).toList();
        for (String name : names) {
            if (available.stream().noneMatch(name::equalsIgnoreCase)) {
                Message problem = Message.of("pack.unknown")
                        .with("name", Names.shorten(name))
                        .with("packs", available);
                throw hasBuiltIn(found) ? Failure.name(problem) : Packs.lost(problem);
            }
            wanted.add(Names.key(name));
        }
        found.removeIf(pack -> !wanted.contains(Names.key(pack.name())));
        return found;
    }

    private static List<FunctionDefinition> functionsOf(FunctionProvider pack) {
        try {
            return List.copyOf(pack.functions());
        } catch (CalculatorException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw Failure.host(Message.of("pack.functions-failed").with("pack", pack.name()), e);
        }
    }

    private void declare(PackFunction function) {
        for (String name : Packs.namesOf(function.definition())) {
            String key = Names.key(name);
            TokenType keyword = TokenType.keyword(key);
            if (keyword != null && !keyword.mayNameFunction()) {
                throw Failure.name(Message.of("pack.keyword")
                        .with("name", Names.shorten(name))
                        .with("origin", origin(function)));
            }
            PackFunction rival = hostFunctions.put(key, function);
            if (rival != null && rival.pack() == null && function.pack() == null) {
                throw Failure.name(Message.of("pack.function-given-twice").with("name", Names.shorten(name)));
            }
            if (rival != null) {
                throw Failure.name(Message.of("pack.function-clash")
                        .with("name", Names.shorten(name))
                        .with("first", origin(rival))
                        .with("second", origin(function)));
            }
        }
    }

    private static Message origin(PackFunction function) {
        FunctionProvider pack = function.pack();
        if (pack == null) {
            return Message.of("pack.builder");
        }
        String type = pack.getClass().getName();
        return Message.of("pack.origin")
                .with("pack", pack.name().equals(type) ? type : pack.name() + " (" + type + ")");
    }

    /** A misspelt name would leave a function available that the host meant to drop, so it is an error. */
    private Set<String> declaredNames(Set<String> names) {
        Set<String> keys = new HashSet<>();
        for (String name : names) {
            PackFunction function = find(Names.key(name));
            if (function == null) {
                Message problem = Message.of("pack.unknown-function").with("name", Names.shorten(name));
                throw lostBuiltInPacks ? Packs.lost(problem) : Failure.name(problem);
            }
            keys.add(Names.key(function.name()));
        }
        return keys;
    }

    private @Nullable PackFunction find(String key) {
        PackFunction function = hostFunctions.get(key);
        for (int i = 0; function == null && i < builtInPacks.size(); i++) {
            function = Packs.builtInFunctions(builtInPacks.get(i)).get(key);
        }
        return function == null ? null : function.in(notation);
    }

    /** Returns the available function of this name or alias. */
    public @Nullable PackFunction function(String key) {
        PackFunction function = find(key);
        if (function == null || (only == null && without.isEmpty())) {
            return function;
        }
        String declared = Names.key(function.name());
        return (only == null || only.contains(declared)) && !without.contains(declared) ? function : null;
    }

    /** Describes a {@code fn} in the calculator's notation, as the functions here are. */
    public DeclaredFunction describe(Declaration declaration) {
        return new DeclaredFunction(declaration, notation);
    }

    /** Returns the failure for a call of an unknown function, given the names of those that are known there. */
    public Failure unknownFunction(String name, Span place, List<String> candidates) {
        return lostBuiltInPacks
                ? Packs.lost(Message.of("name.unknown-function").with("name", Names.shorten(name)))
                        .at(place)
                : UnknownNames.function(name, place, candidates);
    }

    /** Returns all available functions: the built-in ones by pack, then the host's. */
    public List<PackFunction> functions() {
        List<Map<String, PackFunction>> indexes = new ArrayList<>();
        for (FunctionProvider pack : builtInPacks) {
            indexes.add(Packs.builtInFunctions(pack));
        }
        indexes.add(hostFunctions);
        List<PackFunction> functions = new ArrayList<>();
        for (Map<String, PackFunction> index : indexes) {
            index.forEach((key, function) -> {
                PackFunction shown = function.in(notation);
                if (key.equals(Names.key(function.name())) && shown.equals(function(key))) {
                    functions.add(shown);
                }
            });
        }
        return functions;
    }

    /** Returns the library's own packs that are in use. */
    public List<FunctionProvider> builtInPacks() {
        return builtInPacks;
    }

    /** Returns the other packs in use, whether found or given. */
    public List<FunctionProvider> hostPacks() {
        return hostPacks;
    }
}
