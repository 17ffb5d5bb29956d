package org.abcalc.core.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.abcalc.FunctionInfo;
import org.abcalc.Parameter;
import org.abcalc.ValueType;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Printer;
import org.jspecify.annotations.Nullable;

/**
 * Describes a {@code fn} of a text, a session or a library.
 *
 * @param declaration the function
 * @param notation the calculator's, for the defaults of a library that may be written in another; or null
 */
public record DeclaredFunction(
        Declaration declaration, @Nullable Notation notation) implements FunctionInfo {
    private static final int LONGEST_SIGNATURE = 1000;

    /** Describes a function whose defaults are shown as they are written. */
    public DeclaredFunction(Declaration declaration) {
        this(declaration, null);
    }

    @Override
    public String name() {
        return declaration.name().spelling();
    }

    @Override
    public List<String> aliases() {
        return List.of();
    }

    @Override
    public String category() {
        return declaration.source().file() == null ? "Session" : "Library";
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (Declaration.Formal formal : declaration.parameters()) {
            Parameter parameter = Parameter.of(formal.name().spelling(), ValueType.ANY);
            parameters.add(formal.fallback() == null ? parameter : parameter.optional());
        }
        return parameters;
    }

    @Override
    public String signature() {
        StringJoiner signature = new StringJoiner("; ", name() + "(", ")");
        for (Declaration.Formal formal : declaration.parameters()) {
            if (signature.length() > LONGEST_SIGNATURE) {
                return signature.add("…").toString();
            }
            Expr fallback = formal.fallback();
            String name = Names.shorten(formal.name().spelling());
            signature.add(fallback == null ? name : "[" + name + " = " + Names.shorten(shown(fallback)) + "]");
        }
        return signature.toString();
    }

    private String shown(Expr fallback) {
        String written = declaration.source().span(fallback).text();
        if (notation == null || declaration.source().file() == null) {
            return written;
        }
        if (fallback instanceof Expr.Unary unary && unary.operator() == UnaryOperator.NEGATE) {
            return "-" + shown(unary.operand());
        }
        if (fallback instanceof Expr.Unary unary && unary.operator() == UnaryOperator.PERCENT) {
            return shown(unary.operand()) + "%";
        }
        if (!(fallback instanceof Expr.Literal literal) || Kinds.isText(literal.value()) || written.matches("\\w+")) {
            return written;
        }
        return Printer.format(literal.value(), notation);
    }

    @Override
    public ValueType resultType() {
        return ValueType.ANY;
    }

    /** Returns the {@code //} comment on the line before the declaration. */
    @Override
    public String description() {
        String text = declaration.source().text();
        int thisLine = text.lastIndexOf('\n', declaration.name().start());
        String before = text.substring(text.lastIndexOf('\n', thisLine - 1) + 1, thisLine + 1)
                .strip();
        return before.startsWith("//") ? before.substring(2).strip() : "";
    }

    @Override
    public Map<String, String> examples() {
        return Map.of();
    }

    @Override
    public boolean isPure() {
        return false;
    }

    @Override
    public String toString() {
        return signature();
    }
}
