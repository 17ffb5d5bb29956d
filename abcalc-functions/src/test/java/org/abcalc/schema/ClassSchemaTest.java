package org.abcalc.schema;

import static org.abcalc.schema.Shop.CALC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.net.URI;
import java.nio.CharBuffer;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Currency;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Problem;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.schema.Shop.Address;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Schemas from classes, which have to say what evaluation does. */
public class ClassSchemaTest {
    record Box<T>(T value, List<? extends T> more) {}

    record Bounded<T extends Address>(T value) {}

    record Swap<A, B>(A first, Swap<B, A> swapped) {}

    record Nest<T>(T value, Nest<List<T>> deeper) {}

    record Sorted<T extends Comparable<T>, O extends Optional<O>>(T value, O endless) {}

    interface Rows<R> extends List<List<R>> {}

    interface Index<V> extends Map<String, V[]> {}

    sealed interface Result<T> {}

    record Ok<T>(T value) implements Result<T> {}

    record Failed<T>(String reason) implements Result<T> {}

    @SuppressWarnings("ArrayRecordComponent") // Arrays are what is tested.
    record Generics(
            Box<Address> box,
            Box<Box<Address>> boxes,
            Box<?> unknown,
            Bounded<?> bounded,
            List<? super Address> sink,
            Address[][] grid,
            Set<Optional<Address>> set,
            Map<DayOfWeek, List<Address>> byDay,
            Rows<Address> rows,
            Index<Address> index,
            Swap<String, Address> swap,
            Nest<Address> nest,
            Result<Address> result,
            Sorted<?, ?> sorted,
            Object object,
            Value value) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "box.value",
                "box.more[0]",
                "boxes.more[0].value",
                "bounded.value",
                "grid[0][1]",
                "set[0]",
                "byDay.MONDAY[0]",
                "rows[0][0]",
                "index.a[0]",
                "swap.swapped.first",
                "nest.deeper.deeper.value[0][0]",
                "result.value",
            })
    void followsGenerics(String address) {
        Schema schema = Schema.of(Generics.class);
        assertThat(CALC.check(address + ".zip", schema).resultKind()).contains(Value.Kind.NUMBER);
        assertThat(CALC.check(address + ".zap", schema).isValid()).isFalse();
    }

    @Test
    void whatATypeLeavesOpenIsNotChecked() {
        Schema schema = Schema.of(Generics.class);
        String text = "unknown.value.x + sink[0].x + sorted.value.x + sorted.endless.x + object.x + value.x";
        assertThat(CALC.check(text, schema).problems()).isEmpty();
        assertThat(CALC.check("result.reason", schema).problems()).isEmpty();
    }

    @Test
    @SuppressWarnings("JavaUtilDate") // Hosts still pass these.
    void aClassHasTheKindThatItsObjectsEvaluateTo() {
        List<Object> samples = List.of(
                1,
                1.5f,
                BigDecimal.ONE,
                new AtomicLong(),
                true,
                'c',
                "text",
                CharBuffer.wrap("text"),
                DayOfWeek.MONDAY,
                LocalDate.EPOCH,
                LocalDate.EPOCH.atStartOfDay(),
                LocalDate.EPOCH.atStartOfDay(ZoneOffset.UTC),
                Instant.EPOCH.atOffset(ZoneOffset.UTC),
                Instant.EPOCH,
                LocalTime.NOON,
                Year.of(2020),
                YearMonth.of(2020, 1),
                Duration.ZERO,
                Period.ZERO,
                ZoneId.of("Europe/Paris"),
                new java.util.Date(0),
                new java.sql.Date(0),
                new java.sql.Time(0),
                new java.sql.Timestamp(0),
                new GregorianCalendar(2020, 1, 1),
                OptionalInt.of(1),
                OptionalDouble.of(1),
                new UUID(1, 2),
                Currency.getInstance("EUR"),
                Locale.US,
                URI.create("urn:a"),
                new byte[1],
                new ArrayList<>(),
                Map.of(),
                new Address("Bern", 3000));
        for (Object sample : samples) {
            Schema schema =
                    Schema.builder().field("x", Schema.of(sample.getClass())).build();
            assertThat(CALC.check("x", schema).resultKind())
                    .as(sample.getClass().getName())
                    .contains(CALC.evaluate("x", Map.of("x", sample)).kind());
        }
    }

    abstract static class Entity<K> {
        private final K id;

        Entity(K id) {
            this.id = id;
        }

        public K getId() {
            return id;
        }

        public List<K> getFormerIds() {
            return List.of(id);
        }
    }

    /** A bean with inherited getters. */
    public static class Pet extends Entity<Long> {
        Pet() {
            super(7L);
        }

        public boolean isTame() {
            return true;
        }

        public Money getPrice() {
            return new Money(BigDecimal.TEN, "EUR");
        }
    }

    /** A subclass with a getter of its own. */
    public static final class Dog extends Pet {
        public String getBreed() {
            return "pug";
        }
    }

    /** A record that some calculators convert. */
    public record Money(BigDecimal amount, String currency) {}

    record Home(Pet pet) {}

    private static Calculator.Builder builder() {
        return Calculator.builder().locale(Locale.US);
    }

    @Test
    void oneSchemaMeansToEachCalculatorWhatItEvaluates() {
        Schema schema = Schema.of(Home.class);
        Home home = new Home(new Dog());

        assertThat(CALC.check("pet.anything", schema).problems())
                .singleElement()
                .matches(problem -> !problem.isError() && problem.message().contains("beans or convert"));

        Calculator pets = builder().beans(Pet.class).build();
        assertThat(pets.compile("pet.tame ? pet.id + pet.price.amount : 0", schema)
                        .evaluateOn(home)
                        .asInt())
                .isEqualTo(17);
        assertThat(pets.check("pet.formerIds[0]", schema).resultKind()).contains(Value.Kind.NUMBER);
        for (String wrong : List.of("pet.breed", "pet.class", "pet.price * 2")) {
            assertThat(pets.check(wrong, schema).problems()).as(wrong).anyMatch(Problem::isError);
            assertThatThrownBy(() -> pets.compile(wrong).evaluateOn(home))
                    .as(wrong)
                    .isInstanceOf(CalculatorException.class);
        }

        Calculator dogs = builder()
                .beans(Pet.class, Dog.class)
                .convert(Money.class, Money::amount)
                .build();
        assertThat(dogs.compile("pet.breed & pet.price * 2", schema)
                        .evaluateOn(home)
                        .asString())
                .isEqualTo("pug20");
        assertThat(dogs.check("pet.bread", schema).isValid()).isFalse();
    }

    @Test
    void aConverterComesBeforeTheBuiltInConversions() {
        Calculator calc = builder().convert(String.class, String::length).build();
        assertThat(calc.compile("city * 2", Schema.of(Address.class))
                        .evaluateOn(new Address("Bern", 3000))
                        .asInt())
                .isEqualTo(8);
    }

    @Test
    void theVariablesComeFromWhatTheCalculatorCanRead() {
        assertThatThrownBy(() -> CALC.check("id", Schema.of(Runnable.class)))
                .isInstanceOf(IllegalArgumentException.class);
        Schema schema = Schema.of(Pet.class);
        assertThatThrownBy(() -> CALC.check("id", schema))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("beans or convert");
        assertThat(builder().beans(Pet.class).build().check("idd", schema).isValid())
                .isFalse();
        Calculator converting =
                builder().convert(Pet.class, pet -> Map.of("legs", 4)).build();
        assertThat(converting.compile("legs", schema).evaluateOn(new Dog()).asInt())
                .isEqualTo(4);
    }
}
