package org.abcalc.core.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.bind.HostNames;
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
 */
record ModelSyntax(
        ModelSource source,
        @Nullable Script text,
        Map<String, Declaration> functions,
        Map<String, Definition> definitions,
        Set<String> currencyNames) {

    /** Returns a compilation that reads and links a formula as a part of this model. */
    Compilation compilation(Environment environment) {
        Set<String> keys = definitions.keySet();
        if (!source.hostNames().isEmpty()) {
            keys = new HashSet<>(keys);
            keys.addAll(HostNames.of(source.hostNames()).spellings().keySet());
        }
        return source.compilation(environment).knowing(keys).inheriting(functions);
    }

    /** Returns the functions of the text as a script of their own, if there are any. */
    @Nullable
    Script functionsAlone() {
        return text == null || functions.isEmpty() ? null : new Script(text.source(), List.of(), text.functions());
    }
}
