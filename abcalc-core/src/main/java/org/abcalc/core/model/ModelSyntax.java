package org.abcalc.core.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/**
 * A parsed model.
 *
 * @param source what it was parsed from
 * @param text its text, if it has one
 * @param functions the functions of that text, by key
 * @param definitions its formulas by key, in order
 * @param currencyNames the names that were read as money, but that an input would win over
 * @param moneyKeys their keys
 * @param chars the length of all its texts
 */
record ModelSyntax(
        ModelSource source,
        @Nullable Script text,
        Map<String, Declaration> functions,
        Map<String, Definition> definitions,
        Set<String> currencyNames,
        Set<String> moneyKeys,
        long chars) {

    static ModelSyntax of(
            ModelSource source,
            @Nullable Script text,
            Map<String, Declaration> functions,
            Map<String, Definition> definitions,
            Set<String> currencyNames) {
        Set<String> moneyKeys = currencyNames.stream().map(Names::key).collect(Collectors.toSet());
        return new ModelSyntax(source, text, functions, definitions, currencyNames, moneyKeys, source.length());
    }

    /** Returns a compilation that reads and links a formula as a part of this model. */
    Compilation compilation(Environment environment) {
        return compilation(environment, definitions.keySet());
    }

    /** Does the same for a model that has the formulas of these keys. */
    Compilation compilation(Environment environment, Set<String> formulaKeys) {
        Compilation compilation = source.compilation(environment);
        Set<String> keys = formulaKeys;
        if (!source.hostNames().isEmpty()) {
            keys = new HashSet<>(keys);
            keys.addAll(compilation.hostNames().spellings().keySet());
        }
        return compilation.knowing(keys).inheriting(functions);
    }

    /**
     * Returns what gives the syntax of a formula, which is parsed again if it was not kept. Not thread-safe.
     *
     * @param forCheck whether the formulas may have errors
     */
    Function<Definition, Definition.Parsed> parsed(Environment environment, boolean forCheck) {
        Compilation compilation = compilation(environment);
        return definition -> definition.kept() == null
                ? ModelParser.parseAgain(definition, compilation, forCheck)
                : definition.kept();
    }

    /** Returns the functions of the text as a script of their own, if there are any. */
    @Nullable
    Script functionsAlone() {
        return text == null || functions.isEmpty() ? null : new Script(text.source(), List.of(), text.functions());
    }
}
