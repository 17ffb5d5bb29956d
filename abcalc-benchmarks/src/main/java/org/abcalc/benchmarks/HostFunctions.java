package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The functions that an application gives to every engine. */
public final class HostFunctions {
    private static final Map<String, BigDecimal> VAT_RATES =
            Map.of("DE", new BigDecimal("0.19"), "FR", new BigDecimal("0.20"), "US", new BigDecimal("0.0725"));
    private static final Map<String, BigDecimal> EXCHANGE_RATES =
            Map.of("EUR", BigDecimal.ONE, "USD", new BigDecimal("0.9214"), "CHF", new BigDecimal("1.0631"));
    private static final Map<String, Integer> STOCK = IntStream.range(1000, 1040)
            .boxed()
            .collect(Collectors.toMap(number -> "EL-" + number, number -> number % 40));

    private HostFunctions() {}

    /** Returns a country's rate of tax. */
    public static BigDecimal vatRate(String country) {
        return VAT_RATES.getOrDefault(country, BigDecimal.ZERO);
    }

    /** Returns an amount in euros. */
    public static BigDecimal convert(BigDecimal amount, String currency) {
        return amount.multiply(EXCHANGE_RATES.getOrDefault(currency, BigDecimal.ONE));
    }

    /** Returns how many of an article there are. */
    public static int stock(String sku) {
        return STOCK.getOrDefault(sku, 0);
    }
}
