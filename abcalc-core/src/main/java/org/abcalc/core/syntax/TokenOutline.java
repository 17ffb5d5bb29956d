package org.abcalc.core.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Settings;

/** Reads off the tokens what each name is there for, and what is in scope. It needs no text that parses. */
public final class TokenOutline {
    private final Tokens tokens;
    private final boolean equalsAssigns;
    private final Role[] roles;
    private final Deque<Construct> open = new ArrayDeque<>();
    private final Map<String, Integer> inScope = new HashMap<>();
    private final List<Declaration> functions = new ArrayList<>();
    private int next;
    private int depth;
    private int loops;

    /** What a token is there for. */
    public enum Role {
        NO_NAME,
        /** A variable or a constant. */
        READ,
        ASSIGNED,
        /** A parameter or a loop variable, where it is declared or used. */
        LOCAL,
        FIELD,
        CALLED,
        /** The name in a function's declaration. */
        DECLARED
    }

    /** A function, a lambda or a loop that has begun. */
    private static final class Construct {
        final TokenType type;
        final int depth;
        final List<Declaration.Formal> names = new ArrayList<>(1);
        boolean inHeader = true;
        boolean endsWithBrace;

        Construct(TokenType type, int depth) {
            this.type = type;
            this.depth = depth;
        }

        boolean isLoop() {
            return type == TokenType.FOR || type == TokenType.WHILE;
        }
    }

    /** Starts before the first token. */
    public TokenOutline(Tokens tokens, Settings settings) {
        this.tokens = tokens;
        this.equalsAssigns = settings.assignWithEquals();
        this.roles = new Role[tokens.size()];
    }

    /** Returns the index of the first token that ends after an offset, or of the END token. */
    public static int firstEndingAfter(Tokens tokens, int offset) {
        int low = 0;
        int high = tokens.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.end(middle) > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Reads to the end of the tokens. */
    public TokenOutline readAll() {
        readBefore(tokens.size());
        return this;
    }

    /** Reads on up to a token, and leaves that one unread. */
    public void readBefore(int index) {
        for (; next < index; next++) {
            TokenType type = tokens.type(next);
            begin(type);
            roles[next] = roleOf(type);
            if (type.opens()) {
                depth++;
            } else if (type.closes()) {
                close(type);
            } else if (type.separates() && tokens.type(next + 1) != TokenType.ELSE) {
                endFrom(depth);
            }
        }
    }

    private void begin(TokenType type) {
        boolean takesBracket = tokens.type(next + 1) == TokenType.OPEN;
        if (type == TokenType.FN && tokens.type(next + 1) == TokenType.NAME) {
            endFrom(0);
            depth = 0;
            Construct function = new Construct(type, depth);
            open.push(function);
            Expr.Name name = name(next + 1);
            functions.add(new Declaration(tokens.source(), name, function.names, name));
        } else if ((type == TokenType.FOR || type == TokenType.WHILE) && takesBracket) {
            open.push(new Construct(type, depth));
        } else if (startsItem(next) && Headers.startsLambda(tokens, next)) {
            Construct lambda = new Construct(TokenType.ARROW, depth);
            open.push(lambda);
            if (type == TokenType.NAME) {
                declare(lambda);
                lambda.inHeader = false;
            }
        }
    }

    private boolean startsItem(int index) {
        return tokens.type(index - 1) == TokenType.OPEN
                || tokens.type(index - 1).separates();
    }

    private Role roleOf(TokenType type) {
        TokenType before = tokens.type(next - 1);
        TokenType after = tokens.type(next + 1);
        if (tokens.holdsWord(next)
                && after == TokenType.COLON
                && (before == TokenType.OPEN_BRACE || before.separates())) {
            return Role.FIELD;
        }
        if (type != TokenType.NAME) {
            return Role.NO_NAME;
        }
        if (before == TokenType.DOT || before == TokenType.FN) {
            return before == TokenType.DOT ? Role.FIELD : Role.DECLARED;
        }
        if (declaresName()) {
            declare(open.element());
            return Role.LOCAL;
        }
        if (after == TokenType.OPEN) {
            return Role.CALLED;
        }
        if (inScope.containsKey(tokens.word(next).key())) {
            return Role.LOCAL;
        }
        return after == TokenType.ASSIGN || (equalsAssigns && after == TokenType.EQUALS_SIGN)
                ? Role.ASSIGNED
                : Role.READ;
    }

    /** Tells whether a name that comes next is a new parameter or loop variable. */
    public boolean declaresName() {
        Construct construct = open.peek();
        return construct != null
                && construct.inHeader
                && construct.type != TokenType.WHILE
                && depth == construct.depth + 1
                && startsItem(next);
    }

    private void declare(Construct construct) {
        Expr.Name name = name(next);
        TokenType after = tokens.type(next + 1);
        boolean hasDefault = after == TokenType.EQUALS_SIGN || after == TokenType.ASSIGN;
        construct.names.add(new Declaration.Formal(name, hasDefault ? fallback(next + 2) : null));
        if (!construct.isLoop()) {
            inScope.merge(name.key(), 1, Integer::sum);
        }
    }

    /** Returns the stretch of a default, as far as a signature shows it. */
    private Expr fallback(int first) {
        int end = first;
        for (int brackets = 0; tokens.type(end) != TokenType.END && end < first + Byte.MAX_VALUE; end++) {
            TokenType type = tokens.type(end);
            if (brackets == 0 && (type.separates() || type.closes())) {
                break;
            }
            brackets += type.opens() ? 1 : type.closes() ? -1 : 0;
        }
        return new Expr.Invalid(tokens.start(first), Math.max(tokens.start(first), tokens.end(end - 1)));
    }

    private void close(TokenType type) {
        endFrom(depth);
        depth = Math.max(0, depth - 1);
        Construct construct = open.peek();
        if (construct == null || construct.depth != depth) {
            return;
        }
        if (construct.inHeader) {
            construct.inHeader = false;
            construct.endsWithBrace = tokens.type(next + 1) == TokenType.OPEN_BRACE;
            if (construct.isLoop()) {
                loops++;
                construct.names.forEach(formal -> inScope.merge(formal.name().key(), 1, Integer::sum));
            }
        } else if (construct.endsWithBrace
                && type == TokenType.CLOSE_BRACE
                && tokens.type(next + 1) != TokenType.ELSE) {
            endFrom(depth);
        }
    }

    /** Ends the constructs that began at this depth of brackets or a greater one. */
    private void endFrom(int least) {
        while (!open.isEmpty() && open.element().depth >= least) {
            Construct ended = open.pop();
            if (!ended.isLoop() || !ended.inHeader) {
                loops -= ended.isLoop() ? 1 : 0;
                for (Declaration.Formal formal : ended.names) {
                    inScope.computeIfPresent(formal.name().key(), (key, count) -> count == 1 ? null : count - 1);
                }
            }
        }
    }

    /** Returns the role of a token that was read. */
    public Role role(int index) {
        return roles[index];
    }

    /** Returns a token as a name. */
    public Expr.Name name(int index) {
        return new Expr.Name(tokens.word(index), tokens.start(index), tokens.end(index));
    }

    /** Returns the local names in scope after the tokens that were read, the innermost first. */
    public List<Expr.Name> locals() {
        return open.stream()
                .filter(construct -> !construct.isLoop() || !construct.inHeader)
                .flatMap(construct -> construct.names.stream().map(Declaration.Formal::name))
                .toList();
    }

    /** Tells whether the next token is in the body of a loop. */
    public boolean isInLoop() {
        return loops > 0;
    }

    /** Tells whether the next token is inside a bracket. */
    public boolean isInBrackets() {
        return depth > 0;
    }

    /** Returns the headers of the functions that were read; their bodies mean nothing. */
    public List<Declaration> functions() {
        return functions;
    }
}
