package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Makes what it can of the names in the parts of a text that could not be parsed. */
public final class UnparsedParts {
    private final Tokens tokens;
    private final TokenOutline outline;
    private final Set<String> functions = new HashSet<>();
    private final Set<Integer> errorOffsets = new HashSet<>();

    private UnparsedParts(Tokens tokens, Settings settings, List<Failure> errors) {
        this.tokens = tokens;
        this.outline = new TokenOutline(tokens, settings).readAll();
        outline.functions().forEach(function -> functions.add(function.name().key()));
        errors.forEach(error -> error.place().ifPresent(place -> errorOffsets.add(place.offset())));
    }

    /** Returns those of a text whose parsing gave these errors, or null if there are none. */
    public static @Nullable UnparsedParts of(Tokens tokens, Settings settings, List<Failure> errors) {
        return errors.isEmpty() ? null : new UnparsedParts(tokens, settings, errors);
    }

    /** Tells whether the text has at least the beginning of a function's declaration. */
    boolean declares(String key) {
        return functions.contains(key);
    }

    List<Bound.Mention> mentions(Expr.Invalid part, BodyBinder walk) {
        List<Bound.Mention> mentions = new ArrayList<>(0);
        // After something unreadable, or in a form of another language, a word need not be a name.
        boolean isUnreadable = part.isForeign();
        for (int i = TokenOutline.firstEndingAfter(tokens, part.start()); tokens.start(i) < part.end(); i++) {
            walk.binder.countNode();
            TokenOutline.Role role = outline.role(i);
            isUnreadable |= tokens.type(i) == TokenType.ERROR;
            boolean isDoubtful = isUnreadable || errorOffsets.contains(tokens.start(i));
            boolean isAssigned = role == TokenOutline.Role.ASSIGNED;
            if (isAssigned || (role == TokenOutline.Role.READ && !isDoubtful)) {
                mentions.add(new Bound.Mention(walk.name(outline.name(i), isAssigned), isAssigned));
            } else if (role == TokenOutline.Role.CALLED
                    && !isDoubtful
                    && !walk.binder.hasFunction(tokens.word(i).key())) {
                Expr.Invoke call = new Expr.Invoke(outline.name(i), List.of(), tokens.start(i), tokens.end(i));
                mentions.add(new Bound.Mention(CallBinder.call(call, walk), false));
            }
        }
        return mentions;
    }
}
