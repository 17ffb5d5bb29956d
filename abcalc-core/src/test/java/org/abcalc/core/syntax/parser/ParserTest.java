package org.abcalc.core.syntax.parser;

import static org.abcalc.core.syntax.TestSurroundings.US;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.TestSurroundings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    /** Returns the statements of a text, with each node that has others in it between « and ». */
    private static String outline(Script script) {
        return script.statements().stream()
                .map(statement -> outline(statement, script.source().text()))
                .collect(Collectors.joining(" ▸ "));
    }

    private static String outline(Expr node, String text) {
        List<Expr> children = children(node).toList();
        StringBuilder shown = new StringBuilder();
        int at = node.start();
        for (Expr child : children) {
            shown.append(text, at, child.start()).append(outline(child, text));
            at = child.end();
        }
        shown.append(text, at, node.end());
        return children.isEmpty() || node instanceof Expr.Group ? shown.toString() : "«" + shown + "»";
    }

    private static Stream<Expr> children(Object part) {
        return Stream.of(part.getClass().getRecordComponents()).flatMap(component -> {
            try {
                return nodesIn(component.getAccessor().invoke(part));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(component.toString(), e);
            }
        });
    }

    private static Stream<Expr> nodesIn(Object part) {
        if (part instanceof Expr node) {
            return Stream.of(node);
        }
        if (part instanceof List<?> parts) {
            return parts.stream().flatMap(ParserTest::nodesIn);
        }
        return part instanceof Record && part.getClass().getEnclosingClass() == Expr.class
                ? children(part)
                : Stream.of();
    }

    /** The text is the outline without its marks. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "«1 + «2 * 3» - 4»",
                "«(«1 + 2») * 3»",
                "«-«2**2»»",
                "«2^«3^«-4»»»",
                "««3!»^2»",
                "«200 + «10%»»",
                "««√4» * 2»",
                "««1 + 2» << 3»",
                "««x ?? 0» > 5»",
                "««a < b» = «c in d»»",
                "«a & «b = c»»",
                "«««a & b» bit_xor c» | d»",
                "«««a and b» or c» xor d»",
                "«not «a = b»»",
                "««not «a in b»» and c»",
                "««!a» = b»",
                "««not a» + b»",
                "«a not like b»",
                "«a ? b : c ? d : e»",
                "«a := «b += «c ? 1 : 2»»»",
                "««««a.b»[^1]»?.c»[1..2]»",
                "«Map(xs; «x => «x + 1»»)»",
                "«if (a) b else if (c) d else e»",
                "«if(a; b; c)»",
                "«while (a) «{ b; break }»» ▸ c",
                "«for (x in xs) «t += x»»; ▸ t",
                "«return «1 + 2»»"
            })
    void groupsAsTheTableOfOperatorsSays(String expected) {
        String text = expected.replaceAll("[«»]|▸ ", "");
        assertThat(outline(US.parse(text))).isEqualTo(expected.replace("; ▸", " ▸"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            (1)        → Group
            (1;)       → ListOf
            ()         → ListOf
            (1, 2)     → ListOf
            {a: 1}     → RecordOf
            {:}        → RecordOf
            {a; 1}     → Block
            @          → Previous
            %19        → Unary
            %(25; 50)  → Invoke
            TRUE()     → Literal
            =#today#   → RelativeDate
            a = 1      → Chain
            """)
    void tellsLookalikesApart(String text, String node) {
        assertThat(US.parse(text).statements())
                .singleElement()
                .extracting(it -> it.getClass().getSimpleName())
                .isEqualTo(node);
    }

    @Test
    void oneLiteralInBracketsAfterInIsAList() {
        Expr.Chain test = (Expr.Chain) US.parse("x in (\"a\")").statements().get(0);
        assertThat(test.links().get(0).operand()).isInstanceOf(Expr.ListOf.class);
    }

    @Test
    void theEqualsSignAssignsIfTheSettingsSaySo() {
        TestSurroundings assigning = TestSurroundings.of(Calculator.builder().assignWithEquals(true));
        assertThat(assigning.parse("a = 1; a == 1").statements())
                .hasExactlyElementsOfTypes(Expr.Assign.class, Expr.Chain.class);
    }

    @Test
    void functionsAreKeptApartFromStatements() {
        Script script = US.parse("Gross(1); fn Gross(net; rate = 19%) { net + rate } 2");
        assertThat(outline(script)).isEqualTo("«Gross(1)» ▸ 2");
        assertThat(script.functions())
                .singleElement()
                .extracting(Declaration::arity)
                .isEqualTo(new Arity(1, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            1 +                            → syntax.unexpected-end     → 3
            2 * (1 + 2                     → syntax.open-bracket       → 4
            (1; 2, 3)                      → syntax.mixed-separators   → 5
            1 := 2                         → syntax.not-assignable     → 2
            break                          → syntax.jump-outside-loop  → 0
            Sales - Return                 → syntax.keyword-as-value   → 8
            {a: 1; a: 2}                   → syntax.duplicate-field    → 7
            fn f(a = 1; b) => a            → syntax.missing-default    → 12
            if (c) { a } else { b } - 1    → syntax.ambiguous-minus    → 24
            """)
    void refusesAtThePlace(String text, String code, int offset) {
        Failure failure = US.refusal(text);
        assertThat(failure.code()).isEqualTo(code);
        assertThat(failure.place().orElseThrow().offset()).isEqualTo(offset);
    }

    @Test
    void goesOnAfterAnErrorForAnEditor() {
        List<Failure> errors = new ArrayList<>();
        Script script = Syntax.parse(US.tokens("Max(1 +; 2); * 3; 4"), US, errors);
        assertThat(errors).hasSize(2);
        assertThat(script.statements())
                .hasExactlyElementsOfTypes(Expr.Invoke.class, Expr.Invalid.class, Expr.Literal.class);
        assertThat(((Expr.Invoke) script.statements().get(0)).arguments())
                .hasExactlyElementsOfTypes(Expr.Invalid.class, Expr.Literal.class);
    }

    @Test
    void nestingHasALimitButAFlatChainHasNone() {
        TestSurroundings shallow = TestSurroundings.of(Calculator.builder().maxNesting(10));
        assertThat(shallow.refusal("(".repeat(11) + "1" + ")".repeat(11)).kind())
                .isEqualTo(CalculatorException.Kind.LIMIT);
        Expr.Chain sum = (Expr.Chain)
                shallow.parse("1" + "+1".repeat(10_000)).statements().get(0);
        assertThat(sum.links()).hasSize(10_000);
    }
}
