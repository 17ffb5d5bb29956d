package org.abcalc.core.bind;

import java.util.Map;
import org.abcalc.core.host.Expected;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Surroundings;

/** What the meaning of a text depends on, apart from the text. */
public interface BindingContext extends Surroundings {
    /** Returns the calculator's functions and constants. */
    Vocabulary vocabulary();

    /** Returns the names that the host is known to have. */
    HostNames hostNames();

    /** Returns what an enforced schema demands of the record of all variables. */
    Expected expected();

    /** Returns the functions of the session or the model, by key. */
    Map<String, Declaration> inherited();
}
