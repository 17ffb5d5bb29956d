package org.abcalc.core.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.abcalc.core.bind.Binder;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.BoundFunction;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.bind.Local;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.NameSpelling;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.lexer.Lexer;
import org.jspecify.annotations.Nullable;

/**
 * Gives a variable another name, and copies all else. The result is read back and compared token by token, so that it
 * cannot mean something else.
 */
public final class Renamer {
    private final Compilation compilation;
    private final String from;
    private final String to;

    /** Prepares a renaming, and refuses a new name that no variable can have. */
    public Renamer(Compilation compilation, String from, String to) {
        this.compilation = compilation;
        this.from = from;
        this.to = to;
        checkName(to);
        String key = Names.key(to);
        if (!key.equals(Names.key(from))
                && compilation.environment().constants().get(key) != null) {
            throw Failure.name(Message.of("rename.constant").with("name", Names.shorten(to)));
        }
    }

    /** Refuses a name that a formula cannot spell. */
    public static void checkName(String name) {
        if (!NameSpelling.canBeWritten(name) || name.chars().anyMatch(Span::isLineBreak)) {
            throw Failure.name(Message.of("rename.not-a-name").with("name", Names.shorten(name)));
        }
    }

    /** Returns a text with a variable renamed. */
    public static String rename(Environment environment, String text, String from, String to) {
        Compilation compilation = new Compilation(environment).knowing(Set.of(Names.key(from)));
        Renamer renamer = new Renamer(compilation, from, to);
        Script script = compilation.parse(new Source(text, null));
        return renamer.rewrite(script.source(), renamer.uses(script));
    }

    /** Tells whether a script has a variable of the old name or the new one. */
    public boolean mentionsEither(Script script) {
        Uses found = walked(script);
        return !found.places.isEmpty() || found.rival != null;
    }

    /** Returns the places to rename in a script, and fails if the new name would mean something else there. */
    public List<Expr.Name> uses(Script script) {
        Uses found = walked(script);
        if (found.rival != null && !found.places.isEmpty()) {
            throw taken().at(script.source().span(found.rival));
        }
        return found.places;
    }

    /** Returns the failure for a new name that is in use. */
    public Failure taken() {
        return Failure.name(
                Message.of("rename.taken").with("from", Names.shorten(from)).with("to", Names.shorten(to)));
    }

    private Uses walked(Script script) {
        Uses found = new Uses();
        try {
            found.inText(Binder.bind(script, compilation, List.of(), false));
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().at(script.source().span(0, 0));
        }
        return found;
    }

    /** Returns the text with the new name in these places. */
    public String rewrite(Source source, List<Expr.Name> uses) {
        if (uses.isEmpty()) {
            return source.text();
        }
        Tokens tokens = compilation.tokens(source);
        BitSet renamed = new BitSet();
        uses.forEach(use -> renamed.set(TokenOutline.firstEndingAfter(tokens, use.start())));
        // A plain name that could be read as money, for one, needs brackets too.
        for (String written : List.of(Misuse.written(to), "[" + to + "]")) {
            String text = replaced(tokens, renamed, written);
            if (sameTokens(tokens, renamed, compilation.tokens(new Source(text, source.file())))) {
                return text;
            }
        }
        throw Failure.syntax(Message.of("rename.changes-meaning").with("name", Names.shorten(to)))
                .at(source.span(uses.get(0)));
    }

    private String replaced(Tokens tokens, BitSet renamed, String written) {
        String text = tokens.source().text();
        int limit = compilation.settings().maxTextLength();
        boolean isPlain = written.equals(to);
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (int i = renamed.nextSetBit(0); i >= 0; i = renamed.nextSetBit(i + 1)) {
            out.append(text, copied, tokens.start(i));
            copied = tokens.end(i);
            // Brackets may have been all that kept the old name apart from a keyword.
            boolean staysFactor = tokens.type(i - 1) == TokenType.NUMBER
                    && !mayExtendNumber(written)
                    && !text.regionMatches(true, tokens.start(i - 1), "0x", 0, 2);
            if (isPlain && !staysFactor && out.length() > 0 && Names.isPart(out.codePointBefore(out.length()))) {
                out.append(' ');
            }
            out.append(written);
            if (isPlain && copied < text.length() && Names.isPart(text.codePointAt(copied))) {
                out.append(' ');
            }
            if (out.length() > limit) {
                throw Lexer.tooLong(limit).at(tokens.span(i));
            }
        }
        return out.append(text, copied, text.length()).toString();
    }

    /** After a digit, a name such as {@code e3} or {@code x1} could be read as more of the number. */
    private static boolean mayExtendNumber(String name) {
        return name.length() > 1 ? "_eExXoObB".indexOf(name.charAt(0)) >= 0 : "_eE".contains(name);
    }

    private boolean sameTokens(Tokens before, BitSet renamed, Tokens after) {
        if (before.size() != after.size()) {
            return false;
        }
        for (int i = 0; i < before.size(); i++) {
            boolean isSame = before.type(i) == after.type(i)
                    && (renamed.get(i)
                            ? after.word(i).key().equals(Names.key(to))
                            : before.span(i).text().equals(after.span(i).text()));
            if (!isSame) {
                return false;
            }
        }
        return true;
    }

    /** The places of the old name, where it is no parameter or loop variable, and what is in the way of the new one. */
    private final class Uses {
        final String oldKey = Names.key(from);
        final String newKey = Names.key(to);
        final List<Expr.Name> places = new ArrayList<>();

        /** The first variable that has the new name, or the first local of that name which would hide a use. */
        Expr.@Nullable Name rival;

        void inText(BoundText text) {
            in(text.body(), null);
            for (BoundFunction function : text.ownFunctions()) {
                Expr.Name hider = null;
                for (BoundFunction.Formal parameter : function.parameters()) {
                    if (parameter.fallback() != null) {
                        in(parameter.fallback(), hider);
                    }
                    hider = hider(List.of(parameter.local()), hider);
                }
                in(function.body(), hider);
            }
        }

        /** The hider is the innermost local in scope that has the new name. */
        private void in(Bound node, Expr.@Nullable Name hider) {
            if (node instanceof Bound.For loop) {
                in(loop.items(), hider);
                in(loop.body(), hider(List.of(loop.variable()), hider));
            } else if (node instanceof Bound.Lambda lambda) {
                in(lambda.body(), hider(lambda.parameters(), hider));
            } else if (!(node.syntax() instanceof Expr.Name name) || node instanceof Bound.LocalName) {
                for (Bound part : node.parts()) {
                    in(part, hider);
                }
            } else if (name.key().equals(oldKey)) {
                places.add(name);
                rival = rival == null ? hider : rival;
            } else if (rival == null && name.key().equals(newKey)) {
                rival = name;
            }
        }

        private Expr.@Nullable Name hider(List<Local> declared, Expr.@Nullable Name outer) {
            return declared.stream()
                    .map(Local::name)
                    .filter(name -> name.key().equals(newKey))
                    .findFirst()
                    .orElse(outer);
        }
    }
}
