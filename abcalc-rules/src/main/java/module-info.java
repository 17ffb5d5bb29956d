import org.jspecify.annotations.NullMarked;

/** Many rules on one event, and a filter as SQL. */
@NullMarked
module org.abcalc.rules {
    requires transitive org.abcalc;

    exports org.abcalc.rules;
}
