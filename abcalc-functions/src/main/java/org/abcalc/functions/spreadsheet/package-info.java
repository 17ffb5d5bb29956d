/**
 * The Spreadsheet pack: functions that have a spreadsheet's name and meaning, so positions start at 1. Start at {@link
 * org.abcalc.functions.spreadsheet.SpreadsheetPack}; {@code Cells} has the rules by which all of them read arguments.
 */
package org.abcalc.functions.spreadsheet;
