/**
 * Finds what each name in a text stands for: a variable, a constant or a function. Read {@link Catalog} first.
 */
package org.abcalc.core.resolve;
