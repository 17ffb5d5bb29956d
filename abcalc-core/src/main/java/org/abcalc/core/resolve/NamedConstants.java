package org.abcalc.core.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionProvider;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.number.real.Constants;
import org.jspecify.annotations.Nullable;

/** The constants of one calculator: the language's, the packs' and the host's, the later hiding the earlier. */
public final class NamedConstants {
    /** Built-in packs declare constants only with this prefix, so no other name has to load them. */
    private static final String BUILT_IN_PREFIX = "unit_";

    private static final List<String> MATHEMATICAL = List.of("pi", "e", "phi");

    private static final int LONGEST_MATHEMATICAL = 3;

    private final int precision;
    private final List<FunctionProvider> builtInPacks;
    private final Map<String, Value> hostValues = new LinkedHashMap<>();
    private final Map<String, String> hostNames = new LinkedHashMap<>();

    /** At a high precision each takes milliseconds, and a text may name it a million times. */
    private final Map<String, Value> computed = new ConcurrentHashMap<>();

    /** Collects the constants of the host and its packs. */
    public NamedConstants(Catalog catalog, Map<String, Value> given, int precision) {
        this.precision = precision;
        this.builtInPacks = catalog.builtInPacks();
        Map<String, FunctionProvider> owners = new LinkedHashMap<>();
        for (FunctionProvider pack : catalog.hostPacks()) {
            for (Map.Entry<String, ?> constant : constantsOf(pack).entrySet()) {
                FunctionProvider rival = owners.put(Names.key(constant.getKey()), pack);
                if (rival != null) {
                    throw Failure.name(Message.of("pack.constant-clash")
                            .with("name", Names.shorten(constant.getKey()))
                            .with("first", rival.name())
                            .with("second", pack.name()));
                }
                declare(constant.getKey(), Value.of(constant.getValue()));
            }
        }
        for (Map.Entry<String, Value> constant : given.entrySet()) {
            declare(constant.getKey(), constant.getValue());
        }
    }

    private static Map<String, ?> constantsOf(FunctionProvider pack) {
        try {
            return pack.constants();
        } catch (CalculatorException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw Failure.host(Message.of("pack.constants-failed").with("pack", pack.name()), e);
        }
    }

    private void declare(String name, Value value) {
        hostValues.put(Names.key(name), value);
        hostNames.put(Names.key(name), name);
    }

    /** Returns the constant of this key, if there is one. */
    public @Nullable Value get(String key) {
        Value value = hostValues.isEmpty() ? null : hostValues.get(key);
        if (value != null) {
            return value;
        }
        if (key.length() > LONGEST_MATHEMATICAL) {
            return key.startsWith(BUILT_IN_PREFIX) ? builtIn(key) : null;
        }
        return switch (key) {
            case "pi", "e", "phi" -> mathematical(key);
            default -> null;
        };
    }

    private Value mathematical(String key) {
        Value value = computed.get(key);
        if (value == null) {
            value = switch (key) {
                case "pi" -> Constants.pi(precision);
                case "e" -> Constants.e(precision);
                default -> Constants.phi(precision);
            };
            computed.put(key, value);
        }
        return value;
    }

    private @Nullable Value builtIn(String key) {
        for (FunctionProvider pack : builtInPacks) {
            Object value = pack.constants().get(key);
            if (value != null) {
                return Value.of(value);
            }
        }
        return null;
    }

    /** Returns the constants of the host and its packs, by name. */
    public Map<String, Value> ofHost() {
        Map<String, Value> constants = new LinkedHashMap<>();
        hostNames.forEach((key, name) -> constants.put(name, hostValues.get(key)));
        return constants;
    }

    /** Returns the names; those of the built-in packs, which are slow to load, only if asked for. */
    public List<String> names(boolean withUnits) {
        List<String> names = new ArrayList<>(hostNames.values());
        for (String name : MATHEMATICAL) {
            if (!hostNames.containsKey(name)) {
                names.add(name);
            }
        }
        for (FunctionProvider pack : withUnits ? builtInPacks : List.<FunctionProvider>of()) {
            names.addAll(pack.constants().keySet());
        }
        return names;
    }

    /** Returns the names that an unknown one could be a misspelling of. */
    public List<String> namesLike(String name) {
        return names(Names.key(name).startsWith(BUILT_IN_PREFIX));
    }
}
