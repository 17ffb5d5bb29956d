package org.abcalc.core.setup;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.abcalc.internal.ListedTypes;
import org.jspecify.annotations.Nullable;

/** A calculator's beans and converters on their way to another JVM. A converter that cannot travel is named. */
final class ShippedTypes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<Class<?>> beans;
    private final Set<String> beanPackages;
    private final List<Conversion> conversions = new ArrayList<>();

    /** Says which converter cannot travel. */
    static final class Refusal extends NotSerializableException {
        private static final long serialVersionUID = 1L;

        private Refusal(Class<?> type, NotSerializableException cause) {
            super(cause.getMessage() + ". An expression takes along its calculator's converters, and the one for "
                    + type.getName() + " cannot travel. Make it, and all that it captures, Serializable.");
            initCause(cause);
        }
    }

    private static final class Conversion implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Class<?> type;
        private final Function<?, ? extends @Nullable Object> converter;

        Conversion(Class<?> type, Function<?, ? extends @Nullable Object> converter) {
            this.type = type;
            this.converter = converter;
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            try {
                out.defaultWriteObject();
            } catch (NotSerializableException e) {
                throw new Refusal(type, e);
            }
        }
    }

    ShippedTypes(ListedTypes listed) {
        this.beans = listed.beans();
        this.beanPackages = listed.beanPackages();
        listed.converters().forEach((type, converter) -> conversions.add(new Conversion(type, converter)));
    }

    ListedTypes listed() {
        Map<Class<?>, Function<?, ? extends @Nullable Object>> converters = new LinkedHashMap<>();
        conversions.forEach(conversion -> converters.put(conversion.type, conversion.converter));
        return new ListedTypes(beans, beanPackages, converters);
    }
}
