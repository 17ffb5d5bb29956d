package org.abcalc.core.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;

/** Makes what it can of the names in the parts of a text that could not be parsed. */
final class UnparsedParts {
    private final Tokens tokens;
    private final TokenOutline outline;
    private final Set<String> functions = new HashSet<>();
    private final Set<Integer> errorOffsets = new HashSet<>();

    UnparsedParts(Tokens tokens, Settings settings, List<Failure> errors) {
        this.tokens = tokens;
        this.outline = new TokenOutline(tokens, settings).readAll();
        outline.functions().forEach(function -> functions.add(function.name().key()));
        errors.forEach(error -> error.place().ifPresent(place -> errorOffsets.add(place.offset())));
    }

    /** Tells whether the text has at least the beginning of a function's declaration. */
    boolean declares(String key) {
        return functions.contains(key);
    }

    void walk(Expr.Invalid part, KindWalker at, KindAnalysis analysis) {
        Reachability.Fork fork = analysis.paths.fork();
        // After something unreadable, or in a form of another language, a word need not be a name.
        boolean isUnreadable = part.isForeign();
        for (int i = TokenOutline.firstEndingAfter(tokens, part.start()); tokens.start(i) < part.end(); i++) {
            analysis.step();
            TokenOutline.Role role = outline.role(i);
            isUnreadable |= tokens.type(i) == TokenType.ERROR;
            boolean isDoubtful = isUnreadable || errorOffsets.contains(tokens.start(i));
            if (role == TokenOutline.Role.ASSIGNED) {
                analysis.variables.write(outline.name(i), KindSet.ANY, true, at);
            } else if (role == TokenOutline.Role.READ && !isDoubtful) {
                analysis.variables.read(outline.name(i), at);
            } else if (role == TokenOutline.Role.CALLED
                    && !isDoubtful
                    && !analysis.functions.exists(tokens.word(i).key())) {
                analysis.functions.reportUnknown(outline.name(i), at);
            }
        }
        analysis.paths.rejoin(fork);
    }
}
