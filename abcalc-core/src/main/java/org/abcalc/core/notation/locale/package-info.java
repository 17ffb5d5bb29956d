/**
 * What the notations of numbers and of dates share: classes of characters, the choice of locale data, and a cache for
 * that data. Read {@link IcuLocales} first.
 */
package org.abcalc.core.notation.locale;
