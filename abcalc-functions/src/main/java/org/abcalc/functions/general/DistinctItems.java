package org.abcalc.functions.general;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.RecordValue;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.Values;

/**
 * Drops repeated items. Values for which {@code =} holds have the same fingerprint, which {@code hashCode} does not
 * promise, and a secret seed keeps a formula from making others collide.
 */
final class DistinctItems {
    private static final int STEPS_PER_VALUE = 50;
    private static final int TABLE_BYTES_PER_ITEM = 16;

    private final Call call;
    private final long seed = ThreadLocalRandom.current().nextLong();

    private final List<Value> kept = new ArrayList<>();
    private final long[] prints;

    /** Open addressing; a slot holds a position in kept, counted from 1. */
    private final int[] slots;

    /** Makes room for so many items. */
    DistinctItems(Call call, int most) {
        this.call = call;
        this.prints = new long[Allocations.list(call, most, TABLE_BYTES_PER_ITEM)];
        this.slots = new int[2 * prints.length + 1];
    }

    /** The body of Distinct. */
    static List<Value> of(Call call) {
        call.chargeFor(call.value(0));
        List<Value> items = call.asList(0);
        DistinctItems distinct = new DistinctItems(call, items.size());
        items.forEach(distinct::positionOf);
        return distinct.kept;
    }

    /** Returns the position of an item among the distinct ones so far, at whose end a new one is added. */
    int positionOf(Value item) {
        long print = fingerprint(item);
        int slot = Math.floorMod(print, slots.length);
        while (slots[slot] != 0
                && !(prints[slots[slot] - 1] == print && call.areEqual(kept.get(slots[slot] - 1), item))) {
            slot = (slot + 1) % slots.length;
        }
        if (slots[slot] == 0) {
            prints[kept.size()] = print;
            kept.add(item);
            slots[slot] = kept.size();
        }
        return slots[slot] - 1;
    }

    private long fingerprint(Value given) {
        Value value = Kinds.byName(given);
        call.charge(STEPS_PER_VALUE);
        return switch (value.kind()) {
            case NULL -> mix(seed, 0);
            case BOOLEAN -> mix(seed, value.asBoolean() ? 1 : 2);
            case NUMBER, PERCENT -> ofNumber(mix(seed, 3), Values.fraction(call, value));
            case PERIOD -> ofNumber(mix(seed, 4), (Num) call.divide(value, Duration.ofNanos(1)));
            case CHAR, STRING -> ofText(mix(seed, 5), Values.text(call, value));
            case DATE -> ofDate(mix(seed, 6), value);
            case LIST -> ofList(mix(seed, 7), value.asList());
            case RECORD ->
                ofRecord(mix(seed, 8), ((RecordValue) value).withoutCircles().asMap());
        };
    }

    private static long ofNumber(long start, Num number) {
        if (!number.isDecimal()) {
            return ofWhole(ofWhole(~start, number.numerator()), number.denominator());
        }
        BigDecimal trimmed = Digits.trim(number.decimal(), Integer.MAX_VALUE);
        return ofWhole(mix(start, trimmed.scale()), trimmed.unscaledValue());
    }

    private static long ofWhole(long start, BigInteger whole) {
        if (whole.bitLength() < Long.SIZE) {
            return mix(start, whole.longValue());
        }
        long print = ~start;
        for (byte part : whole.toByteArray()) {
            print = mix(print, part);
        }
        return print;
    }

    private static long ofText(long start, String text) {
        long print = start;
        for (int i = 0; i < text.length(); i++) {
            print = mix(print, text.charAt(i));
        }
        return print;
    }

    private long ofDate(long start, Value date) {
        Instant moment = Dates.moment(call, date).toInstant();
        return mix(mix(start, moment.getEpochSecond()), moment.getNano());
    }

    private long ofList(long start, List<Value> items) {
        long print = start;
        for (Value item : items) {
            print = mix(print, fingerprint(item));
        }
        return print;
    }

    // A sum, since the order of fields does not count; nor does the letter case of their names.
    private long ofRecord(long start, Map<String, Value> fields) {
        long print = start;
        for (Map.Entry<String, Value> field : fields.entrySet()) {
            print += mix(ofText(start, folded(field.getKey())), fingerprint(field.getValue()));
        }
        return print;
    }

    private String folded(String name) {
        call.charge(STEPS_PER_VALUE + 4L * name.length());
        StringBuilder folded = new StringBuilder();
        name.codePoints().forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
        return folded.toString();
    }

    /** SplitMix64's finaliser, over the state so far and the next input. */
    private static long mix(long state, long input) {
        long z = state * 0x9E3779B97F4A7C15L + input;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
