package org.abcalc.core.trait;

/**
 * What a built-in function does with the lists and records that it is given, so that their fields can be followed
 * through it. A function that does not say may read all of its arguments, and may give anything of its result type.
 */
public enum ItemFlow {
    /** Gives the list of what a lambda makes of each item of a list. */
    MAPS,
    /** Gives the items of a list for which a lambda holds. */
    FILTERS,
    /** Asks a lambda whether it holds for the items of a list, and gives none of them. */
    TESTS,
    /** Takes a list, a start, and a lambda of the result so far and an item. */
    FOLDS,
    /** Does the same, and gives the list of the results. */
    SCANS,
    /** Gives one item of a list, perhaps chosen by a lambda, or null. */
    PICKS,
    /** Gives a record of {@code key} and {@code items} for each key that a lambda gives for the items of a list. */
    GROUPS,
    /** Gives lists of one item from each of its lists. */
    ZIPS,
    /** Gives the list of a record's values. */
    LISTS_VALUES,
    /** Counts the items of its arguments, or those of a list for which a lambda holds. */
    TALLIES,
    /** Gives the items of a list in the order of a lambda's keys, or without a lambda in their own. */
    SORTS,
    /** Gives a list or a string in another order, without looking at the items. */
    REORDERS,
    /** Compares the items of a list with each other, and gives some of them. */
    COMPARES,
    /** Gives a list with the second argument as one more item. */
    APPENDS,
    /** Gives one list of the items of lists and of other values, if the first is a list, and otherwise text. */
    CONCATENATES,
    /** Gives the items of a list and of the lists in it. */
    FLATTENS,
    /** Searches with the first two arguments, and gives an item of the third or else the fourth. */
    LOOKS_UP,
    /** Tests the values of each list, at any depth, with the lambda or the criterion that follows it. */
    MEETS_CRITERIA,
    /** Makes one quantity, such as a number or a period, of those in its arguments and in lists among them, or of what a lambda gives for the items of a list. */
    AGGREGATES,
    /** Looks only at how many items or fields its argument has. */
    COUNTS,
    /** Looks only at the kind of its argument. */
    CLASSIFIES,
    /** Makes one truth of lazy conditions. It lets their failures through. */
    DECIDES,
    /** Gives one of its lazy arguments, and looks only at whether they are null. It lets their failures through. */
    CHOOSES,
    /** Tests the first of each pair of lazy arguments, and gives a second or the last. It lets their failures through. */
    CHOOSES_BY_PAIRS,
    /** Gives one of its lazy arguments, and may hide the failure of another. */
    RECOVERS
}
