package org.abcalc.core.complete;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.abcalc.Completion;
import org.abcalc.Construct;
import org.abcalc.FunctionInfo;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.resolve.DeclaredFunction;
import org.abcalc.core.resolve.NamedConstants;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.lexer.Lexer;

/** Finds the names and keywords that fit at the cursor. */
public final class Completer {
    private final Tokens tokens;
    private final Environment environment;
    private final HostScope host;
    private final TokenOutline outline;
    private final Supplier<Compilation> compilations;

    /** Prepares to complete a text for a host. */
    public Completer(Tokens tokens, Environment environment, HostScope host, Supplier<Compilation> compilations) {
        this.compilations = compilations;
        this.tokens = tokens;
        this.environment = environment;
        this.host = host;
        this.outline = new TokenOutline(tokens, environment.settings());
    }

    /** Returns what fits at an index of the text. */
    public List<Completion> at(int cursor) {
        TypedPrefix typed = TypedPrefix.at(tokens, cursor);
        if (typed == null && host.hasSchema()) {
            typed = TypedPrefix.inString(tokens, cursor);
        }
        if (typed == null) {
            return List.of();
        }
        CompletionCollector offers =
                new CompletionCollector(typed, tokens.source().text(), environment.wording());
        boolean isField = tokens.type(typed.token() - 1) == TokenType.DOT;
        if (host.hasSchema() && isField && !typed.isQuoted(tokens)) {
            new SchemaCompleter(tokens, host, compilations).offerFields(typed, offers);
        } else if (host.hasSchema() && !typed.isBracketed()) {
            new SchemaCompleter(tokens, host, compilations).offerTexts(typed, offers);
        }
        if (!isField && !typed.isQuoted(tokens)) {
            offerWords(typed, offers);
        }
        List<Completion> all = offers.all();
        return all.isEmpty() && isField && !typed.isQuoted(tokens) ? dottedFunctions(typed, cursor) : all;
    }

    private void offerWords(TypedPrefix typed, CompletionCollector offers) {
        int token = typed.token();
        outline.readBefore(token);
        if (outline.declaresName() || tokens.type(token - 1) == TokenType.FN) {
            return;
        }
        boolean negatesOperator = tokens.type(token - 1) == TokenType.NOT && !Lexer.wantsOperand(tokens, token - 1);
        boolean wantsOperand = !negatesOperator && Lexer.wantsOperand(tokens, token);
        List<String> keywords = TokenType.keywords().stream()
                .filter(word -> negatesOperator
                        ? word.equals("in") || word.equals("like")
                        : fits(Objects.requireNonNull(TokenType.keyword(word)), token, wantsOperand))
                .sorted()
                .toList();
        if (wantsOperand || isImpliedFactor(typed)) {
            offerNames(offers, typed);
        }
        if (!typed.isBracketed()) {
            keywords.forEach(offers::keyword);
        }
    }

    private boolean isImpliedFactor(TypedPrefix typed) {
        TokenType before = tokens.type(typed.token() - 1);
        return environment.settings().impliedProducts()
                && typed.is(typed.token())
                && (before == TokenType.NUMBER || before == TokenType.CLOSE || before == TokenType.CLOSE_SQUARE);
    }

    /** After {@code NORM.S.}, offers the functions whose names begin so. */
    private List<Completion> dottedFunctions(TypedPrefix typed, int cursor) {
        int first = typed.token();
        while (tokens.type(first - 1) == TokenType.DOT && tokens.holdsWord(Math.max(0, first - 2))) {
            first -= 2;
        }
        String text = tokens.source().text();
        int start = Math.min(tokens.start(first), cursor);
        if (first == typed.token()) {
            return List.of();
        }
        TypedPrefix whole = new TypedPrefix(first, text.substring(start, cursor), start, typed.end(), false);
        CompletionCollector offers = new CompletionCollector(whole, text, environment.wording());
        outline.readAll().functions().forEach(function -> offers.function(new DeclaredFunction(function)));
        compilations.get().inherited().values().forEach(function -> offers.function(new DeclaredFunction(function)));
        offerCalculatorsFunctions(offers);
        return offers.all();
    }

    private boolean fits(TokenType keyword, int token, boolean wantsOperand) {
        TokenType before = tokens.type(token - 1);
        boolean followsStatement = before == TokenType.SEMICOLON || before == TokenType.CLOSE_BRACE;
        if (tokens.type(token - 3) == TokenType.FOR && before == TokenType.NAME) {
            return keyword == TokenType.IN;
        }
        return switch (keyword) {
            case NOT -> true;
            case WHILE, FOR -> wantsOperand && allows(Construct.LOOP);
            case ELSE -> (!wantsOperand || followsStatement) && lacksElse(token);
            case FN ->
                allows(Construct.DECLARATION)
                        && wantsOperand
                        && !outline.isInBrackets()
                        && (token == 0 || followsStatement);
            case BREAK, CONTINUE -> wantsOperand && allows(Construct.LOOP) && outline.isInLoop();
            default -> keyword.onlyBegins() == wantsOperand;
        };
    }

    private boolean allows(Construct construct) {
        return !environment.settings().withoutSyntax().contains(construct);
    }

    /** Tells whether the statement that ends before a token has an {@code if} without its {@code else}. */
    private boolean lacksElse(int token) {
        int depth = 0;
        int taken = 0;
        for (int i = token - (tokens.type(token - 1) == TokenType.SEMICOLON ? 2 : 1); i >= 0 && depth >= 0; i--) {
            TokenType type = tokens.type(i);
            depth += type.closes() ? 1 : type.opens() ? -1 : 0;
            if (depth != 0) {
                continue;
            }
            taken += type == TokenType.ELSE ? 1 : type == TokenType.IF ? -1 : 0;
            if (taken < 0 || (type.separates() && tokens.type(i + 1) != TokenType.ELSE)) {
                break;
            }
        }
        return taken < 0;
    }

    private void offerNames(CompletionCollector offers, TypedPrefix typed) {
        outline.locals().forEach(name -> offers.variable(name.spelling(), KindSet.ANY));
        outline.readAll();
        offerUsed(TokenOutline.Role.ASSIGNED, offers, typed);
        outline.functions().forEach(function -> offers.function(new DeclaredFunction(function)));
        offers.hostVariables(host.variables().values());
        if (host.isOpen()) {
            offerUsed(TokenOutline.Role.READ, offers, typed);
        }
        compilations.get().inherited().values().forEach(function -> offers.function(new DeclaredFunction(function)));
        // The many units would bury the other names, so they wait until "unit" is typed.
        NamedConstants constants = environment.constants();
        for (String name : constants.namesLike(typed.prefix() + "_")) {
            offers.constant(name, () -> constants.get(Names.key(name)));
        }
        offerCalculatorsFunctions(offers);
    }

    private void offerCalculatorsFunctions(CompletionCollector offers) {
        Map<String, FunctionInfo> functions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : environment.functionNames()) {
            FunctionInfo function = environment.function(Names.key(name));
            if (function != null) {
                functions.put(name, function);
            }
        }
        functions.forEach(offers::function);
    }

    private void offerUsed(TokenOutline.Role role, CompletionCollector offers, TypedPrefix typed) {
        for (int i = 0; i < tokens.size(); i++) {
            if (outline.role(i) == role && !typed.is(i)) {
                Tokens.Word word = tokens.word(i);
                if (environment.constants().get(word.key()) == null) {
                    offers.variable(word.spelling(), host.kindsOf(word.key()));
                }
            }
        }
    }
}
