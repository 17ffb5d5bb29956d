/**
 * Reads a host's schema as one calculator sees it: which classes are records, lists or plain values follows from its
 * beans and converters. Start at {@link org.abcalc.core.schema.SchemaReader}.
 */
package org.abcalc.core.schema;
