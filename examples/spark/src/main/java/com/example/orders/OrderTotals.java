package com.example.orders;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_set;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.udf;

import com.ibm.icu.util.VersionInfo;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;

/** Applies a German formula, with a library and a third-party pack, to a million orders on Spark's executors. */
public final class OrderTotals {
    private static final long ORDERS = 1_000_000;
    private static final int PARTITIONS = 4;
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);
    private static final String FORMULA = """
            net := day < #1. März 2024# ? price * qty - 2,5 % : price * qty;
            Gross(net) + FreeFrom(1.000,00 €; net; Postage(qty * 0,4))
            """;

    private OrderTotals() {}

    /** Fails unless Spark's total is that of a plain loop in this JVM. */
    public static void main(String[] args) throws IOException {
        Expression formula = Calculator.builder()
                .locale(Locale.GERMANY)
                .libraryText("fn Gross(net) => Round(net + 19 %; 2)")
                .build()
                .compile(FORMULA, "price", "qty", "day");

        Row result = onSpark(formula);
        BigDecimal local = BigDecimal.ZERO;
        for (long order = 0; order < ORDERS; order++) {
            local = local.add(amount(formula, order));
        }

        List<Long> executors = result.getList(2);
        System.out.println("rows: " + result.getLong(0));
        System.out.println("total on Spark: " + result.getDecimal(1));
        System.out.println("total locally: " + local.setScale(2));
        System.err.println(
                "executor processes: " + executors + ", driver: " + pid() + ", ICU: " + VersionInfo.ICU_VERSION);
        if (local.compareTo(result.getDecimal(1)) != 0 || executors.contains(pid())) {
            throw new IllegalStateException("The totals differ, or the formula ran in the driver.");
        }
    }

    private static Row onSpark(Expression formula) throws IOException {
        // The lambda captures the expression, which Spark serializes and each task compiles again.
        UserDefinedFunction amount =
                udf((UDF1<Long, BigDecimal>) order -> amount(formula, order), DataTypes.createDecimalType(18, 2));
        UserDefinedFunction process =
                udf((UDF0<Long>) OrderTotals::pid, DataTypes.LongType).asNondeterministic();
        try (SparkSession spark = SparkSession.builder().appName("Order totals").getOrCreate()) {
            return spark.range(0, ORDERS, 1, PARTITIONS)
                    .select(
                            amount.apply(col("id")).as("amount"),
                            process.apply().as("process"))
                    .agg(count("amount"), sum("amount"), collect_set("process"))
                    .first();
        }
    }

    /** An order's price, quantity and day are made up from its number. */
    private static BigDecimal amount(Expression formula, long order) {
        BigDecimal price = BigDecimal.valueOf(99 + order * 7919 % 20_000, 2);
        return formula.apply(price, 1 + order % 13, FIRST_DAY.plusDays(order % 366))
                .asBigDecimal();
    }

    private static long pid() {
        return ProcessHandle.current().pid();
    }
}
