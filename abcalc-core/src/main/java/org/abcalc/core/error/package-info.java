/**
 * Failures, their places in a text, and the edits that would fix them. Every stage reports through this package. Read
 * {@link Failure} first.
 */
package org.abcalc.core.error;
