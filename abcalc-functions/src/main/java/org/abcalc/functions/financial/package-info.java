/**
 * The Financial pack: interest, annuities, cash flows, depreciation, and the sharing out of sums. Read {@link
 * FinancialPack} first.
 */
package org.abcalc.functions.financial;
