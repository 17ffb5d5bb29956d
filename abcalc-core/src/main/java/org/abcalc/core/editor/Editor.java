package org.abcalc.core.editor;

import java.util.List;
import java.util.Map;
import org.abcalc.CheckResult;
import org.abcalc.Completion;
import org.abcalc.TokenSpan;
import org.abcalc.Value;
import org.abcalc.core.eval.Environment;
import org.abcalc.core.syntax.Declaration;

/** What a formula editor asks about a text. */
public final class Editor {
    private Editor() {}

    /** Returns the editor for a host whose variables are not known. */
    public static Editor withOpenVariables(Environment environment) {
        return new Editor();
    }

    /** Returns the editor for a host, or a session, with just these variables and functions. */
    public static Editor withVariables(
            Environment environment, Map<String, Value.Kind> variables, Map<String, Declaration> functions) {
        return new Editor();
    }

    /** Finds the problems. */
    public CheckResult check(String text) {
        throw new UnsupportedOperationException("check is not built yet");
    }

    /** Finds the names that fit at the cursor. */
    public List<Completion> complete(String text, int cursor) {
        throw new UnsupportedOperationException("complete is not built yet");
    }

    /** Finds the stretches to highlight. */
    public List<TokenSpan> tokens(String text) {
        throw new UnsupportedOperationException("tokens is not built yet");
    }
}
