package org.abcalc.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/**
 * A kind of formula, and the variables in its rows. The formulas are in {@code formulas.txt} or come from {@link
 * ServiceFormulas}, and {@link Inputs} makes the variables' values, so a new kind is a constant here and an entry in
 * each of those.
 */
enum Workload {
    SERVICE_20(Group.SERVICE, "20 formulas of three terms", Inputs.REQUEST),
    SERVICE_300(Group.SERVICE, "300 formulas of three terms", Inputs.REQUEST),
    SERVICE_5000(Group.SERVICE, "5,000 formulas of three terms", Inputs.REQUEST),
    LONG_FORMULAS(Group.SERVICE, "20 formulas of 25 terms", Inputs.REQUEST),
    NEW_JVM_50(Group.SERVICE, "a new JVM, 50 formulas, a million evaluations", Inputs.REQUEST),
    NEW_JVM_5000(Group.SERVICE, "a new JVM, 5,000 formulas, a million evaluations", Inputs.REQUEST),
    RATIOS(Group.SERVICE, "90 formulas of ratios", "sales wages rent taxes interest debt assets equity"),
    PAYROLL(Group.SERVICE, "a payroll's 37 formulas", "base bonus overtime allowance pension advance hours wage"),
    TAX(Group.SERVICE, "a tax calculation of 600 lines", "base bonus allowance pension taxClass isMember"),
    MEMORY(Group.SERVICE, "memory kept for a formula that ran once", "price qty"),
    FLAT(Group.EVERYDAY, "flat arithmetic and choices", Inputs.SALE),
    LONG_AMOUNTS(Group.EVERYDAY, "amounts of ten digits and more", "revenue expenses interest debt assets fx taxRate"),
    CONCURRENT_MAP(Group.EVERYDAY, "a `ConcurrentHashMap`", Inputs.SALE),
    /** The peers read the map that is behind ABCalc's variable source. */
    VARIABLE_SOURCE(Group.EVERYDAY, "a variable source", Inputs.SALE),
    STATEMENTS(Group.EVERYDAY, "statements with local variables", Inputs.SALE),
    HOST_FUNCTION(Group.EVERYDAY, "a host's function", "unitPrice quantity cost shipping country currency sku"),
    LIBRARY_FUNCTION(Group.EVERYDAY, "a library's function", Inputs.SALE),
    NULL_DEFAULT(Group.EVERYDAY, "a default for null", "unitPrice quantity voucher contractPrice salePrice"),
    TEXT(Group.EVERYDAY, "rules on text", "status country sku email subject"),
    DATES(Group.EVERYDAY, "rules on dates", "orderDate shipDate dueDate reportDate status"),
    NESTED_MAPS(Group.EVERYDAY, "nested fields of maps", "order"),
    NESTED_RECORDS(Group.EVERYDAY, "nested fields of records", "order"),
    NESTED_BEANS(Group.EVERYDAY, "nested fields of beans", "order"),
    ORDER_LINES(Group.EVERYDAY, "a sum or filter over 20 order lines", "lines"),
    DOUBLES(Group.DOUBLES, "doubles", "a b c"),
    PRICE(Group.DECLARED, "price", "price qty discount shipping"),
    RULE(Group.DECLARED, "rule", "amount country score"),
    RATIO(Group.DECLARED, "ratio", "a b c d"),
    LOAN(Group.DECLARED, "loan", "p r"),
    SCIENCE(Group.DECLARED, "science", "x y"),
    LOOP(Group.DECLARED, "loop", "n"),
    FIB(Group.DECLARED, "fib", "depth"),
    /** Fifty business formulas, which are timed together, each in turn. */
    MIXED(
            Group.DECLARED,
            "mixed",
            "price qty discount shipping tax coupon cost fx balance deposit withdrawal rate days target limit change"
                    + " hours wage weight volume country score");

    /** The workloads that share a table of the report. */
    enum Group {
        /** Many formulas in turn, or a long one. Each workload has JVMs of its own. */
        SERVICE,
        /** What applications evaluate, without declaring parameters. */
        EVERYDAY,
        /** Measured doubles in and a double out, beside peers that compute in doubles. */
        DOUBLES,
        /** Arithmetic on declared parameters. */
        DECLARED
    }

    final Group group;
    final String title;
    private final String variables;

    Workload(Group group, String title, String variables) {
        this.group = group;
        this.title = title;
        this.variables = variables;
    }

    /** Returns the names interned, as the literals in an application's code are. */
    List<String> variables() {
        return Stream.of(variables.split(" ", -1)).map(String::intern).toList();
    }

    List<Formula> formulas() {
        return group == Group.SERVICE ? ServiceFormulas.of(this) : FormulaFile.section(name());
    }

    /** Tells whether a JVM can do the work only once, so that there is no warm-up. */
    boolean runsOnce() {
        return this == NEW_JVM_50 || this == NEW_JVM_5000 || this == MEMORY;
    }

    /** Tells whether an argument such as {@code dates} or {@code everyday} selects this workload. */
    boolean isPartOf(String part) {
        return part.equalsIgnoreCase(name()) || part.equalsIgnoreCase(group.name());
    }
}
