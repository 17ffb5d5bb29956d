package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.abcalc.Construct;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;

/** Finds what the calculator's {@code withoutSyntax} does not allow in a text. */
final class ForbiddenSyntax {
    private static final int MOST_REFUSALS = 100;

    private final Set<Construct> forbidden;
    private final List<Failure> refusals = new ArrayList<>(0);

    ForbiddenSyntax(Set<Construct> forbidden) {
        this.forbidden = forbidden;
    }

    void note(Declaration function) {
        note(
                Construct.DECLARATION,
                function.source(),
                function.name().start(),
                function.name().end());
    }

    void note(Expr statement, Source source) {
        if (statement instanceof Expr.Assign assignment) {
            note(Construct.ASSIGNMENT, source, assignment.signStart(), assignment.signEnd());
        } else if (!forbidden.isEmpty() && (statement instanceof Expr.While || statement instanceof Expr.For)) {
            note(Construct.LOOP, source, statement.start(), Names.end(source.text(), statement.start()));
        }
    }

    private void note(Construct construct, Source source, int start, int end) {
        if (forbidden.contains(construct) && refusals.size() < MOST_REFUSALS) {
            Span place = source.span(start, end);
            Message message = switch (construct) {
                case LOOP -> Message.of("syntax.forbidden-loop");
                case ASSIGNMENT -> Message.of("syntax.forbidden-assignment");
                case DECLARATION -> Message.of("syntax.forbidden-declaration");
            };
            refusals.add(Failure.syntax(message.with("text", Names.shorten(place.text())))
                    .at(place));
        }
    }

    List<Failure> refusals() {
        return refusals;
    }
}
