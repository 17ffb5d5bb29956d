/**
 * What the notations of numbers and of dates share: classes of characters, the choice of locale data, the tables
 * that keep it from changing, and a cache. Read {@link IcuLocales} first.
 */
package org.abcalc.core.notation.locale;
