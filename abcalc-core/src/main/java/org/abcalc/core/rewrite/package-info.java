/**
 * Changes how a formula is written and keeps what it means. Read {@link Translator} first.
 */
package org.abcalc.core.rewrite;
