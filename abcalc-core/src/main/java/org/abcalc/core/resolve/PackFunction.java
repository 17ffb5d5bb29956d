package org.abcalc.core.resolve;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionInfo;
import org.abcalc.FunctionProvider;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Num;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.trait.KindKeeping;
import org.abcalc.core.trait.Traits;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Printer;
import org.jspecify.annotations.Nullable;

/**
 * A function written in Java, with where it came from.
 *
 * @param definition its declaration
 * @param pack its pack, or null if the host gave it to the builder alone
 * @param builtIn whether the pack is one of the library's own
 * @param notation that of the defaults in its signature, or null for the neutral one
 */
public record PackFunction(
        FunctionDefinition definition,
        @Nullable FunctionProvider pack,
        boolean builtIn,
        @Nullable Notation notation) implements FunctionInfo {
    /** Creates one that belongs to no calculator yet. */
    public PackFunction(FunctionDefinition definition, @Nullable FunctionProvider pack, boolean builtIn) {
        this(definition, pack, builtIn, null);
    }

    /** Returns the function as a calculator with this notation shows it. */
    PackFunction in(Notation calculators) {
        return new PackFunction(definition, pack, builtIn, calculators);
    }

    /** Returns how many arguments it takes. */
    public Arity arity() {
        int least = 0;
        int most = 0;
        for (Parameter parameter : parameters()) {
            least += parameter.isOptional() ? 0 : 1;
            most = parameter.isRest() ? Integer.MAX_VALUE : most + 1;
        }
        return new Arity(least, most);
    }

    /** Returns the parameter that takes an argument. */
    public Parameter parameterAt(int index) {
        return parameters().get(Math.min(index, parameters().size() - 1));
    }

    /** Returns what it declares beyond its signature. */
    @SuppressWarnings("ReferenceEquality") // The test only saves a copy.
    public Traits traits() {
        Traits declared = Traits.of(definition.body());
        return builtIn || declared == Traits.NONE ? declared : declared.ofBodyAlone();
    }

    /** Tells whether a percent or a period reaches the body as it is, in the place of a number. */
    public boolean keeps(int index, Value.Kind kind) {
        KindKeeping keeping = traits().kindKeeping();
        return keeping != null && keeping.keeps(index, kind);
    }

    /** Returns what takes a blank's place in a list of numbers, or Java's null if it is skipped. */
    public @Nullable Value blankInList() {
        if (traits().keepsBlanks()) {
            return Null.VALUE;
        }
        int lists = 0;
        for (Parameter parameter : parameters()) {
            lists += parameter.type() == ValueType.NUMBERS || parameter.type() == ValueType.LIST ? 1 : 0;
        }
        // Skipping would pair the items of two lists wrongly.
        return lists > 1 ? Num.of(0) : null;
    }

    /** Returns the message for a wrong argument: the function, the parameter, what is wrong, and the signature. */
    public Message complaint(int index, Message message) {
        String parameter = parameters().isEmpty() ? "" : parameterAt(index).name();
        return message.with("function", name())
                .with("parameter", parameter)
                .then(Message.of("call.signature").with("signature", signature()));
    }

    /** Returns the same for a requirement in the host's own words. */
    public Message complaint(int index, String requirement) {
        Message custom = parameters().isEmpty() ? Message.of("argument.custom-call") : Message.of("argument.custom");
        boolean isEnded = !requirement.isEmpty() && ".?。？".indexOf(requirement.charAt(requirement.length() - 1)) >= 0;
        return complaint(index, custom.with("requirement", isEnded ? requirement : requirement + "."));
    }
    /** Returns the message for an argument that is not what its parameter takes. */
    public Message mismatch(int index, Object expected, Value.Kind found) {
        Message wrong =
                Message.of("argument.wrong-kind").with("expected", expected).with("found", found);
        boolean mayBeSerial = found == Value.Kind.NUMBER
                && !parameters().isEmpty()
                && parameterAt(index).type() == ValueType.DATE;
        return complaint(index, mayBeSerial ? wrong.then(Message.of("advice.serial-number")) : wrong);
    }

    @Override
    public String signature() {
        StringJoiner signature = new StringJoiner("; ", name() + "(", ")");
        for (Parameter parameter : parameters()) {
            Value fallback = parameter.defaultValue().orElse(null);
            // Digits alone are the same in every notation, and clearer without groups.
            if (notation == null || fallback == null || fallback.toString().matches("-?\\d+")) {
                signature.add(parameter.toString());
            } else {
                signature.add("[" + parameter.name() + (parameter.isRest() ? "…" : "") + " = "
                        + Printer.format(fallback, notation) + "]");
            }
        }
        return signature.toString();
    }

    @Override
    public String name() {
        return definition.name();
    }

    @Override
    public List<String> aliases() {
        return definition.aliases();
    }

    @Override
    public String category() {
        if (!definition.category().isEmpty()) {
            return definition.category();
        }
        return pack == null ? "Custom" : pack.name();
    }

    @Override
    public List<Parameter> parameters() {
        return definition.parameters();
    }

    @Override
    public ValueType resultType() {
        return definition.resultType();
    }

    @Override
    public String description() {
        return definition.description();
    }

    @Override
    public Map<String, String> examples() {
        return definition.examples();
    }

    @Override
    public boolean isPure() {
        return definition.isPure();
    }

    @Override
    public String toString() {
        return signature();
    }
}
