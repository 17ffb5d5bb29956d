/**
 * The kinds of value, and what the operators mean for them. Read {@link Operator} first.
 */
package org.abcalc.core.value;
