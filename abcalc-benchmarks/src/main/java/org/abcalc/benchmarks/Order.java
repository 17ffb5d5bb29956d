package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** An application's nested data. It is public so that every engine may read it. */
public record Order(int number, BigDecimal total, BigDecimal freight, Customer customer) {
    /** Who ordered. */
    public record Customer(
            String tier, BigDecimal discount, BigDecimal balance, BigDecimal creditLimit, Address address) {
        Map<String, Object> toMap() {
            return new HashMap<>(Map.of(
                    "tier",
                    tier,
                    "discount",
                    discount,
                    "balance",
                    balance,
                    "creditLimit",
                    creditLimit,
                    "address",
                    address.toMap()));
        }
    }

    /** Where the customer lives. */
    public record Address(String country, String postcode) {
        Map<String, Object> toMap() {
            return new HashMap<>(Map.of("country", country, "postcode", postcode));
        }
    }

    Map<String, Object> toMap() {
        return new HashMap<>(
                Map.of("number", number, "total", total, "freight", freight, "customer", customer.toMap()));
    }
}
