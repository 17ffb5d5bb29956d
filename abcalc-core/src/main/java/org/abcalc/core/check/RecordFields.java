package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.parser.Syntax;

/** Finds out which fields the record before a dot has. */
public final class RecordFields {
    private RecordFields() {}

    /** Returns the fields that may stand where a field's name begins at an offset; none if a limit is in the way. */
    public static List<KnownField> before(String text, int offset, Compilation compilation, HostScope host) {
        try {
            List<Failure> errors = new ArrayList<>();
            Tokens tokens = Syntax.tokens(new Source(text, null), compilation);
            Script script = Syntax.parse(tokens, compilation, errors);
            UnparsedParts broken = errors.isEmpty() ? null : new UnparsedParts(tokens, compilation.settings(), errors);
            KindAnalysis analysis = new KindAnalysis(script, broken, compilation, host, true);
            analysis.shapes.fields.watchedOffset = offset;
            analysis.run();
            return FieldReads.of(analysis.shapes.fields.watched, analysis.shapes.rules)
                    .toList();
        } catch (CalculatorException | StackOverflowError limit) {
            return List.of();
        }
    }
}
