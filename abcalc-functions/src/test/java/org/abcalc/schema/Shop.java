package org.abcalc.schema;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.abcalc.Calculator;
import org.abcalc.Schema;
import org.jspecify.annotations.Nullable;

/** The data that the tests of schemas and paths are about. */
final class Shop {
    static final Calculator CALC = Calculator.builder().locale(Locale.US).build();
    static final Schema ORDER = Schema.of(Order.class);

    private Shop() {}

    enum Status {
        OPEN,
        PAID
    }

    record Address(String city, int zip) {}

    record Customer(
            String name,
            int age,
            Optional<Address> address,
            @Nullable Customer referrer) {}

    record Product(String name, BigDecimal weight, List<String> tags) {}

    record Line(Product product, BigDecimal price, int qty) {}

    record Order(
            Customer customer,
            List<Line> lines,
            List<Line> extras,
            Map<String, Address> depots,
            BigDecimal total,
            LocalDate placed,
            Status status,
            boolean vip) {}
}
