package org.abcalc.core.check.shape;

import java.util.function.IntSupplier;

/**
 * A field that a record is known to have.
 *
 * @param name its name
 * @param description the schema's sentence about it, or an empty string
 * @param kinds works out its {@link KindSet}, which may take reflection
 */
public record KnownField(String name, String description, IntSupplier kinds) {}
