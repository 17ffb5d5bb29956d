package org.abcalc.core.rewrite;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.abcalc.core.check.NameSpelling;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.lexer.Lexer;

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
        VariableUses found = walked(script);
        return !found.uses.isEmpty() || found.rival != null;
    }

    /** Returns the places to rename in a script, and fails if the new name would mean something else there. */
    public List<Expr.Name> uses(Script script) {
        VariableUses found = walked(script);
        if (found.rival != null && !found.uses.isEmpty()) {
            throw taken().at(script.source().span(found.rival));
        }
        return found.uses;
    }

    /** Returns the failure for a new name that is in use. */
    public Failure taken() {
        return Failure.name(
                Message.of("rename.taken").with("from", Names.shorten(from)).with("to", Names.shorten(to)));
    }

    private VariableUses walked(Script script) {
        VariableUses found = new VariableUses(Names.key(from), Names.key(to));
        try {
            found.walk(script);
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
            if (isPlain && out.length() > 0 && Names.isPart(out.codePointBefore(out.length()))) {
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
}
