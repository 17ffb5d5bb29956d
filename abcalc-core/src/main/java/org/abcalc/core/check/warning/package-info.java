/**
 * Warns of what is valid, but seldom means what its author thinks. Start at {@link Warnings}, and at {@link
 * TokenWarnings} for what shows only in the spelling.
 */
package org.abcalc.core.check.warning;
