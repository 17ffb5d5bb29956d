package org.abcalc.comparison;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.abcalc.Calculator;
import org.jspecify.annotations.Nullable;

/** Makes up {@link HostData} that tells {@link HostCalls} when it is read, with names that clash now and then. */
public final class WatchedData {
    /** Has a converter. */
    public record Money(long cents) {}

    /** A record with accessors of its own. */
    public record Slip(int qty, String sku) {
        @Override
        public int qty() {
            return noted("qty()", qty);
        }

        @Override
        public String sku() {
            return noted("sku()", sku);
        }
    }

    /** A bean. */
    public static final class Account {
        private final boolean isClosed;

        Account(boolean isClosed) {
            this.isClosed = isClosed;
        }

        public BigDecimal getPrice() {
            return noted("getPrice()", new BigDecimal("12.50"));
        }

        public int getQty() {
            return noted("getQty()", 3);
        }

        public double getX() {
            return noted("getX()", 0.25);
        }

        public Money getFee() {
            return noted("getFee()", new Money(199));
        }

        public String getOwner() {
            return noted("getOwner()", "Ann");
        }

        public boolean isActive() {
            return noted("isActive()", true);
        }

        public List<Object> getXs() {
            return noted("getXs()", new OwnList(List.of(1, new Money(250))));
        }

        public @Nullable Account getParent() {
            HostCalls.note("getParent()");
            return null;
        }

        public int getBalance() {
            if (noted("getBalance()", isClosed)) {
                throw new IllegalStateException("closed");
            }
            return 40;
        }
    }

    static final class OwnMap extends AbstractMap<String, Object> {
        private final Map<String, Object> entries;

        OwnMap(Map<String, Object> entries) {
            this.entries = entries;
        }

        @Override
        public @Nullable Object get(Object key) {
            HostCalls.note("get(" + key + ")");
            return entries.get(key);
        }

        @Override
        public boolean containsKey(Object key) {
            return noted("containsKey(" + key + ")", entries.containsKey(key));
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            return entries.entrySet();
        }
    }

    private static final class OwnList extends AbstractList<Object> {
        private final List<?> items;

        OwnList(List<?> items) {
            this.items = items;
        }

        @Override
        public Object get(int index) {
            return noted("get(" + index + ")", items.get(index));
        }

        @Override
        public int size() {
            return items.size();
        }
    }

    private final Random random;

    WatchedData(Random random) {
        this.random = random;
    }

    static Calculator.Builder declare(Calculator.Builder builder) {
        return builder.beans(Account.class)
                .convert(Money.class, money -> noted("convert", BigDecimal.valueOf(money.cents(), 2)));
    }

    private static <T> T noted(String call, T result) {
        HostCalls.note(call);
        return result;
    }

    Map<String, Object> row() {
        Map<String, Object> row = watchedFields(new HostData(random).row());
        row.put("account", new Account(random.nextInt(5) == 0));
        row.put("slip", new Slip(random.nextInt(5), "EL-7"));
        row.put("fee", new Money(random.nextInt(1000)));
        row.put("unit price", random.nextBoolean() ? "4.5" : 4.5);
        row.put("rate", 0.5);
        for (String clashing : List.of("X", "e", "E", "pi", "PHI", "Rate", "A")) {
            if (random.nextInt(5) == 0) {
                row.put(clashing, random.nextInt(9));
            }
        }
        return row;
    }

    private Map<String, Object> watchedFields(Map<?, ?> fields) {
        Map<String, Object> watched = new LinkedHashMap<>();
        fields.forEach((name, value) -> watched.put((String) name, value == null ? null : watched(value)));
        return watched;
    }

    private Object watched(Object value) {
        if (value instanceof Map<?, ?> fields) {
            return random.nextInt(4) == 0 ? watchedFields(fields) : new OwnMap(watchedFields(fields));
        }
        if (value instanceof List<?> items) {
            List<Object> watched = items.stream().map(this::watched).toList();
            return random.nextInt(4) == 0 ? watched : new OwnList(watched);
        }
        return value;
    }
}
