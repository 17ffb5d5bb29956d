/**
 * When two names are the same, and when one is a slip for another. Read {@link Names} first.
 */
package org.abcalc.core.name;
