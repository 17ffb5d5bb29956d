package org.abcalc.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * All that a builder has collected. Not for applications.
 *
 * @param settings the plain settings
 * @param constants the host's constants
 * @param providers packs given to the builder
 * @param functionClasses classes whose static methods are functions
 * @param functions single functions given to the builder
 * @param libraries where the libraries are
 * @param classLoader where to look for packs and resources, or null for the default
 * @param packs the discovered packs to keep, or null for all
 * @param onlyFunctions the pack functions to keep, or null for all
 * @param withoutFunctions the pack functions to drop
 * @param types the beans and converters
 */
public record Blueprint(
        Settings settings,
        Map<String, Value> constants,
        List<FunctionProvider> providers,
        List<Class<?>> functionClasses,
        List<FunctionDefinition> functions,
        List<LibrarySource> libraries,
        @Nullable ClassLoader classLoader,
        @Nullable Set<String> packs,
        @Nullable Set<String> onlyFunctions,
        Set<String> withoutFunctions,
        ListedTypes types) {}
