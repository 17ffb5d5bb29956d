/**
 * Failures, their places in a text, the edits that would fix them, and the catalogue of their messages. Every stage
 * reports through this package. Read {@link Failure} first, and then {@link Message}.
 */
package org.abcalc.core.error;
