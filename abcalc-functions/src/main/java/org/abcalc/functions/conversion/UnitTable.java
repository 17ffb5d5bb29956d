package org.abcalc.functions.conversion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Every unit by name and by symbol, and the squares, cubes and quotients that can be made of them. */
final class UnitTable {
    private static final int LONGEST = 80;
    private static final Unit PI = new Unit("", BigDecimal.ONE, BigDecimal.ONE, 1, BigDecimal.ZERO);
    private static final Map<String, String> IRREGULAR = Map.of(
            "feet",
            "foot",
            "inches",
            "inch",
            "pinches",
            "pinch",
            "centuries",
            "century",
            "sq",
            "square",
            "imp.",
            "imperial");
    // The base units are chosen so that these need no factor.
    private static final Map<String, String> QUOTIENTS = Map.of(
            "length per time", "speed",
            "length per volume", Unit.FUEL_ECONOMY,
            "volume per length", Unit.FUEL_CONSUMPTION,
            "energy per time", "power",
            "force per area", "pressure",
            "angle per time", "frequency");
    private static final UnitTable ALL = new UnitTable(UnitRow.readAll());

    private final Map<String, Unit> byName = new HashMap<>();
    private final Map<String, Unit> bySymbol = new LinkedHashMap<>();
    private final Map<String, String> constants = new LinkedHashMap<>();

    private UnitTable(List<UnitRow> rows) {
        for (UnitRow row : rows) {
            Unit unit = define(row);
            add(row.name(), row.symbols(), unit);
            for (String alias : row.aliases()) {
                put(byName, key(alias), unit);
            }
            for (Prefix prefix : Prefix.of(row.prefixes())) {
                Unit scaled = unit.times(Unit.of(prefix.factor()));
                List<String> symbols = new ArrayList<>();
                for (String sign : prefix.symbols()) {
                    for (String symbol : row.symbols()) {
                        symbols.add(sign + symbol);
                    }
                }
                add(prefix.name() + row.name(), symbols, scaled);
            }
        }
    }

    /** Returns the unit of a name or symbol, or null. */
    static @Nullable Unit find(String text) {
        return text.length() > LONGEST ? null : ALL.compound(text.strip());
    }

    /** Returns the names of the units by those of their constants. */
    static Map<String, String> constants() {
        return Collections.unmodifiableMap(ALL.constants);
    }

    /** Returns the symbols that differ from a text only in letter case. */
    static List<String> symbolsLike(String text) {
        return ALL.bySymbol.keySet().stream().filter(text::equalsIgnoreCase).toList();
    }

    private Unit define(UnitRow row) {
        Unit unit = Unit.base(row.dimension());
        String operator = "*";
        for (String word : row.definition().split(" ", -1)) {
            if (word.equals("*") || word.equals("/") || word.equals("from")) {
                operator = word;
            } else if (operator.equals("from")) {
                unit = unit.shiftedBy(new BigDecimal(word).negate());
            } else if (!word.equals("base")) {
                Unit factor = factor(word);
                unit = unit.times(operator.equals("/") ? factor.inverse() : factor);
                operator = "*";
            }
        }
        return unit;
    }

    private Unit factor(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Unit.of(new BigDecimal(word));
        }
        return word.equals("π") ? PI : Objects.requireNonNull(byName.get(key(word)), word);
    }

    private void add(String name, List<String> symbols, Unit unit) {
        put(byName, key(name), unit);
        constants.put("unit_" + name.replace('-', '_'), name);
        for (String symbol : symbols) {
            put(bySymbol, symbol, unit);
        }
    }

    private static void put(Map<String, Unit> units, String spelling, Unit unit) {
        if (units.put(spelling, unit) != null) {
            throw new IllegalStateException("Two units are spelled " + spelling);
        }
    }

    private @Nullable Unit compound(String text) {
        Unit single = single(text);
        if (single != null) {
            return single;
        }
        int slash = text.indexOf('/');
        if (slash >= 0) {
            return quotient(
                    single(text.substring(0, slash).strip()),
                    single(text.substring(slash + 1).strip()));
        }
        String name = key(text);
        int per = name.indexOf("-per-");
        return per < 0 ? null : quotient(named(name.substring(0, per)), named(name.substring(per + "-per-".length())));
    }

    private static @Nullable Unit quotient(@Nullable Unit top, @Nullable Unit bottom) {
        if (top == null || bottom == null) {
            return null;
        }
        String dimension = top.dimension() + Dimensions.PER + bottom.dimension();
        return top.times(bottom.inverse()).measuring(QUOTIENTS.getOrDefault(dimension, dimension));
    }

    private @Nullable Unit single(String text) {
        Unit unit = bySymbol.get(text);
        if (unit != null || text.isEmpty()) {
            return unit;
        }
        int exponent = "23²³".indexOf(text.charAt(text.length() - 1));
        if (exponent < 0) {
            return named(key(text));
        }
        String side = text.substring(0, text.length() - (text.startsWith("^", text.length() - 2) ? 2 : 1));
        return power(bySymbol.get(side), exponent % 2 == 1);
    }

    private @Nullable Unit named(String key) {
        Unit unit = byName.get(key);
        if (unit == null && (key.startsWith("square-") || key.startsWith("cubic-"))) {
            return power(byName.get(key.substring(key.indexOf('-') + 1)), key.startsWith("cubic-"));
        }
        return unit;
    }

    private static @Nullable Unit power(@Nullable Unit side, boolean cube) {
        if (side == null || !side.dimension().equals("length")) {
            return null;
        }
        return cube
                ? side.times(side).times(side).measuring("volume")
                : side.times(side).measuring("area");
    }

    /** One spelling for a name in any letter case, singular or plural, American or British. */
    private static String key(String name) {
        String plain = name.toLowerCase(Locale.ROOT)
                .replace('_', '-')
                .replace(' ', '-')
                .replace("metre", "meter")
                .replace("litre", "liter")
                .replace("gramme", "gram");
        StringJoiner key = new StringJoiner("-");
        for (String word : plain.split("-", -1)) {
            String singular = word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
            boolean deca = singular.startsWith("deca") && !singular.equals("decade");
            key.add(IRREGULAR.getOrDefault(word, deca ? "deka" + singular.substring("deca".length()) : singular));
        }
        return key.toString();
    }
}
