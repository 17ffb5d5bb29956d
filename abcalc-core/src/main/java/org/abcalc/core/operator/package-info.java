/**
 * What each operator means, for every kind of value. Read {@link Operator} first.
 */
package org.abcalc.core.operator;
