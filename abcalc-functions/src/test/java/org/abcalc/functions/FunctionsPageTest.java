package org.abcalc.functions;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.abcalc.functions.support.GeneratedPage.CALCULATOR;
import static org.abcalc.functions.support.GeneratedPage.code;
import static org.abcalc.functions.support.GeneratedPage.row;
import static org.abcalc.functions.support.GeneratedPage.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.abcalc.FunctionInfo;
import org.abcalc.functions.support.GeneratedPage;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FunctionsPageTest {
    @TestFactory
    Stream<DynamicTest> everyFunctionHasASentenceAndTrueExamples() {
        return CALCULATOR.functions().stream().map(function -> dynamicTest(function.name(), () -> check(function)));
    }

    private static void check(FunctionInfo function) {
        assertThat(function.description()).endsWith(".");
        assertThat(function.examples()).isNotEmpty().allSatisfy((formula, result) -> {
            assertThat(formula).contains(function.name() + "(");
            assertThat(CALCULATOR.evaluate(formula)).as(formula).hasToString(result);
        });
    }

    @Test
    void thePageIsCurrent() throws IOException {
        Map<String, List<FunctionInfo>> packs = CALCULATOR.functions().stream()
                .collect(groupingBy(FunctionInfo::category, LinkedHashMap::new, toList()));
        StringBuilder page = new StringBuilder("\n")
                .append(packs.keySet().stream()
                        .map(name -> "[" + name + "](#"
                                + name.toLowerCase(Locale.ROOT).replace(' ', '-') + ")")
                        .collect(joining(" · ", "", "\n")));
        packs.forEach((name, functions) -> {
            page.append(section(name, "function", "gives", "example"));
            functions.forEach(
                    function -> page.append(row(names(function), function.description(), examples(function))));
        });
        GeneratedPage.check("functions.md", page.toString());
    }

    private static String names(FunctionInfo function) {
        return code(function.signature())
                + function.aliases().stream()
                        .map(alias -> ", also " + code(alias))
                        .collect(joining());
    }

    private static String examples(FunctionInfo function) {
        return function.examples().keySet().stream()
                .map(formula -> code(formula) + " → "
                        + code(CALCULATOR.evaluate(formula).toString()))
                .collect(joining("<br>"));
    }
}
