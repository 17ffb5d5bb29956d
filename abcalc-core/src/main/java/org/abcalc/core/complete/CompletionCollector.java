package org.abcalc.core.complete;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.abcalc.Completion;
import org.abcalc.FunctionInfo;
import org.abcalc.Value;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.KnownField;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Wording;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.NameSpelling;
import org.abcalc.core.value.Excerpt;
import org.jspecify.annotations.Nullable;

/** Collects the completions that match what is typed. Of two with one name, the first hides the second. */
final class CompletionCollector {
    private final TypedPrefix typed;
    private final String prefix;
    private final String text;
    private final Wording wording;
    private final Set<String> values = new HashSet<>();
    private final Set<String> functions = new HashSet<>();
    private final List<Completion> offers = new ArrayList<>();

    /** A completion. Its signature and description are worked out only for the few that an editor shows. */
    private record Offer(
            String name,
            Kind kind,
            int offset,
            int length,
            String replacement,
            Supplier<String> signatureSource,
            Supplier<String> descriptionSource)
            implements Completion {
        @Override
        public String signature() {
            return signatureSource.get();
        }

        @Override
        public String description() {
            return descriptionSource.get();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Offer offer
                    && kind == offer.kind
                    && offset == offer.offset
                    && length == offer.length
                    && replacement.equals(offer.replacement);
        }

        @Override
        public int hashCode() {
            return Objects.hash(kind, offset, length, replacement);
        }

        @Override
        public String toString() {
            return signature();
        }
    }

    CompletionCollector(TypedPrefix typed, String text, Wording wording) {
        this.wording = wording;
        this.typed = typed;
        this.prefix = Names.key(typed.prefix());
        this.text = text;
    }

    void variable(String name, int kinds) {
        if (isNew(name, values)) {
            addVariable(name, "", () -> kinds);
        }
    }

    /** Offers each of the host's spellings, also where two differ only in letter case. */
    void hostVariables(Collection<HostScope.Supplied> variables) {
        HostNames names =
                HostNames.of(variables.stream().map(HostScope.Supplied::name).toList());
        for (HostScope.Supplied variable : variables) {
            String name = variable.name();
            boolean isTwin = names.spellingsOf(Names.key(name)).size() > 1
                    && isNew(name, new HashSet<>())
                    && offers.stream().noneMatch(offer -> offer.name().equals(name));
            if (isNew(name, values) || isTwin) {
                addVariable(name, variable.description(), variable::kinds);
            }
        }
    }

    /** Offers a field. Fields that differ only in letter case are all offered. */
    void field(KnownField field) {
        if (isNew(field.name(), new HashSet<>()) && values.add(field.name())) {
            addVariable(field.name(), field.description(), field.kinds());
        }
    }

    private void addVariable(String name, String description, IntSupplier kinds) {
        // The schema is read now, since an editor may keep the offer and ask it on any thread.
        int known = kinds.getAsInt();
        add(
                name,
                Completion.Kind.VARIABLE,
                Misuse.written(name),
                () -> name,
                () -> !description.isEmpty()
                        ? description
                        : KindSet.single(known)
                                .map(kind -> wording.text(
                                        Message.of("completion.variable").with("kind", kind)))
                                .orElse(""));
    }

    void constant(String name, Supplier<@Nullable Value> source) {
        if (isNew(name, values)) {
            add(name, Completion.Kind.CONSTANT, Misuse.written(name), () -> name, () -> {
                Value value = source.get();
                return value == null
                        ? ""
                        : wording.text(Message.of("completion.constant").with("value", Excerpt.argument(value)));
            });
        }
    }

    /** Offers a text that the schema allows, in quotes. */
    void text(String allowed) {
        if (Names.key(allowed).startsWith(prefix)) {
            add(allowed, Completion.Kind.CONSTANT, Value.of(allowed).toString(), () -> allowed, () -> "");
        }
    }

    void function(FunctionInfo function) {
        function(function.name(), function);
    }

    /** Offers a function by its name or by an alias. */
    void function(String name, FunctionInfo function) {
        if (isNew(name, functions)) {
            add(
                    name,
                    Completion.Kind.FUNCTION,
                    NameSpelling.ofFunction(name),
                    () -> name + function.signature().substring(function.name().length()),
                    function::description);
        }
    }

    void keyword(String word) {
        if (word.startsWith(prefix)) {
            add(word, Completion.Kind.KEYWORD, word, () -> word, () -> "");
        }
    }

    private boolean isNew(String name, Set<String> seen) {
        String key = Names.key(name);
        return key.startsWith(prefix) && NameSpelling.canBeWritten(name) && seen.add(key);
    }

    private void add(
            String name,
            Completion.Kind kind,
            String written,
            Supplier<String> signature,
            Supplier<String> description) {
        // Inserted right before another word, a name would run into it.
        boolean touches = typed.end() < text.length() && Names.isPart(text.codePointAt(typed.end()));
        String replacement = touches ? written + " " : written;
        offers.add(
                new Offer(name, kind, typed.start(), typed.end() - typed.start(), replacement, signature, description));
    }

    List<Completion> all() {
        return Collections.unmodifiableList(offers);
    }
}
