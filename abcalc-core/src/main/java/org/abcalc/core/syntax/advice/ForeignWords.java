package org.abcalc.core.syntax.advice;

import java.util.Set;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Recognises, at a syntax error, the words of SQL, Python, JavaScript or Basic, and says how it is written here. */
final class ForeignWords {
    private static final Set<String> NULLS = Set.of("null", "none", "nil", "undefined", "nothing");
    private static final Message CHOICE = Message.of("advice.choice");

    private final Tokens tokens;
    private final ErrorSite site;
    private final int at;

    ForeignWords(ErrorSite site) {

        this.tokens = site.tokens;
        this.site = site;
        this.at = site.at;
    }

    @Nullable
    Failure explain() {
        Failure failure = afterWord(at - 1);
        if (failure != null || !site.followsOperand()) {
            return failure;
        }
        if (site.peek() == TokenType.NOT && site.peek(1) == TokenType.NULL) {
            return nullTest(at + 1, true);
        }
        boolean negated = site.peek() == TokenType.NOT && site.peek(1) == TokenType.NAME;
        return betweenOperands(negated ? at + 1 : at);
    }

    /** The word before the error was taken for a variable or is a keyword, and begins a form of another language. */
    private @Nullable Failure afterWord(int word) {
        String key = site.word(word);
        boolean beginsValue = site.peek().onlyBegins() || site.peek() == TokenType.NOT;
        if (tokens.type(word) == TokenType.NAME && !beginsValue && !key.equals("lambda")) {
            return null;
        }
        TokenType second = site.peek(1);
        boolean declares =
                site.peek() == TokenType.NAME && (second == TokenType.EQUALS_SIGN || second == TokenType.ASSIGN);
        Message advice = switch (key) {
            case "if" ->
                site.peek() == TokenType.OPEN || !beginsValue
                        ? null
                        : Message.of("syntax.bare-condition").then(CHOICE);
            case "while" -> beginsValue ? Message.of("advice.while") : null;
            case "for" -> beginsValue ? Message.of("advice.for") : null;
            case "then" -> Message.of("syntax.then").then(CHOICE);
            case "elif", "elsif", "elseif" -> Message.of("advice.else-if");
            case "case", "when" -> site.find("then", at, 1) == ErrorSite.NONE ? null : Message.of("syntax.case");
            case "select" -> Message.of("syntax.select");
            case "distinct" -> Message.of("advice.distinct");
            case "def", "function", "func", "fun", "sub" ->
                second == TokenType.OPEN ? Message.of("advice.function") : null;
            case "lambda" ->
                site.peek() == TokenType.COLON || second == TokenType.COLON || second == TokenType.COMMA
                        ? Message.of("syntax.lambda-word")
                        : null;
            case "new" -> second == TokenType.OPEN ? Message.of("syntax.new") : null;
            case "typeof" -> Message.of("advice.type-of");
            case "date", "timestamp", "interval" ->
                site.peek() == TokenType.STRING || site.peek() == TokenType.NUMBER
                        ? Message.of("syntax.date-word")
                        : null;
            case "f" -> isPrefixOfString() ? Message.of("syntax.format-string") : null;
            case "r" -> isPrefixOfString() ? Message.of("syntax.raw-string") : null;
            default -> null;
        };
        if (declares
                && Set.of("let", "var", "const", "val", "set", "dim", "int", "double", "float")
                        .contains(key)) {
            return site.error(word, word, Message.of("syntax.variable-declaration"))
                    .fixedBy(site.span(word, at + 1).replacedBy(site.text(at, at) + " :="));
        }
        return advice == null ? null : site.error(word, word, advice);
    }

    private boolean isPrefixOfString() {
        return site.peek() == TokenType.STRING && tokens.touchesPrevious(at);
    }

    /** The word stands where an operator belongs, perhaps after {@code not}. */
    private @Nullable Failure betweenOperands(int word) {
        TokenType next = tokens.type(word + 1);
        boolean valueFollows = next.onlyBegins() || next == TokenType.NOT || next == TokenType.MINUS;
        String key = site.word(word);
        if (key.equals("isnull") || key.equals("notnull")) {
            return nullTest(word, key.equals("notnull"));
        }
        if (key.equals("end") || key.equals("endif")) {
            return site.find("if", at, -1) == ErrorSite.NONE
                    ? null
                    : site.error(word, word, Message.of("syntax.end-word"), "");
        }
        if (!valueFollows || (site.startsLine() && tokens.type(word) != TokenType.NAME)) {
            return null;
        }
        return switch (key) {
            case "between" -> between(word);
            case "is" -> is(word);
            case "if" -> trailingIf();
            case "eq", "equals" -> sign(word, site.equalsSign());
            case "ne", "neq" -> sign(word, "!=");
            case "lt" -> sign(word, "<");
            case "le", "lte" -> sign(word, "<=");
            case "gt" -> sign(word, ">");
            case "ge", "gte" -> sign(word, ">=");
            case "plus" -> sign(word, "+");
            case "minus" -> sign(word, "-");
            case "times" -> sign(word, "*");
            case "x" -> next == TokenType.NUMBER ? sign(word, "*") : null;
            case "modulo", "rem" -> sign(word, "mod");
            case "andalso" -> sign(word, "and");
            case "orelse" -> sign(word, "or");
            default -> {
                Message advice = advice(key);
                yield advice == null ? null : site.error(at, word, advice);
            }
        };
    }

    private @Nullable Message advice(String key) {
        return switch (key) {
            case "then" -> Message.of("syntax.then").then(CHOICE);
            case "elif", "elsif", "elseif" -> Message.of("advice.else-if");
            case "for" -> site.word(at + 2).equals("in") ? Message.of("syntax.comprehension") : null;
            case "ilike" -> Message.of("advice.ignore-case");
            case "rlike", "regexp", "matches", "similar" -> Message.of("advice.matches");
            case "contains", "includes" -> Message.of("advice.contains");
            case "startswith" -> Message.of("advice.starts-with");
            case "endswith" -> Message.of("advice.ends-with");
            case "instanceof" -> Message.of("advice.kind-test");
            case "as" -> Message.of("syntax.as");
            case "from", "where" ->
                site.enclosingBracket(at) > 0
                                && site.word(site.enclosingBracket(at) - 1).equals("extract")
                        ? Message.of("advice.date-parts")
                        : Message.of("syntax.query");
            default -> null;
        };
    }

    private @Nullable Failure sign(int word, String sign) {
        return word > at
                ? null
                : site.error(
                        word,
                        word,
                        Message.of("syntax.foreign-operator")
                                .with("found", Names.shorten(site.text(word, word)))
                                .with("sign", sign),
                        sign);
    }

    private Failure between(int word) {
        boolean negated = word > at;
        Failure failure =
                site.error(at, word, negated ? Message.of("syntax.not-between") : Message.of("syntax.between"));
        int subject = site.startOfOperand(at - 1, ErrorSite.TIGHTER_THAN_ORDER);
        int low = site.endOfOperand(word + 1, ErrorSite.TIGHTER_THAN_ORDER);
        int high = low == ErrorSite.NONE || tokens.type(low + 1) != TokenType.AND
                ? ErrorSite.NONE
                : site.endOfOperand(low + 2, ErrorSite.TIGHTER_THAN_ORDER);
        if (subject == ErrorSite.NONE || high == ErrorSite.NONE) {
            return failure;
        }
        return failure.fixedBy(site.twoComparisons(
                subject, at - 1, site.text(word + 1, low), site.text(low + 2, high), high, negated));
    }

    private Failure is(int word) {
        boolean negated = tokens.type(word + 1) == TokenType.NOT;
        int last = negated ? word + 1 : word;
        String object = site.word(last + 1);
        if (NULLS.contains(object)) {
            return nullTest(last + 1, negated);
        }
        if (object.equals("distinct") && site.word(last + 2).equals("from")) {
            negated = !negated;
            last += 2;
        }
        String sign = negated ? "!=" : site.equalsSign();
        Failure failure = site.error(at, last, Message.of("syntax.is").with("sign", sign));
        // In "name is empty", the last word is no variable.
        boolean isValue = tokens.type(last + 1) != TokenType.NAME || site.surroundings.isVariable(site.word(last + 1));
        return isValue && word == at ? failure.fixedBy(site.span(at, last).replacedBy(sign)) : failure;
    }

    private Failure nullTest(int last, boolean negated) {
        String test = (negated ? "!=" : site.equalsSign()) + " null";
        return site.error(at, last, Message.of("syntax.null-test").with("test", test), test);
    }

    /** Python's {@code a if c else b}. With a bracket and a value after it, this is an {@code if} that lacks its {@code ;}. */
    private @Nullable Failure trailingIf() {
        int condition = site.endOfOperand(at + 1, 0);
        if (condition == ErrorSite.NONE || (site.peek(1) == TokenType.OPEN && hasBranch(condition))) {
            return null;
        }
        Failure failure = site.error(at, at, Message.of("syntax.trailing-if"));
        int value = site.startOfOperand(at - 1, 0);
        return value == ErrorSite.NONE || tokens.type(condition + 1) != TokenType.ELSE
                ? failure
                : failure.fixedBy(site.span(value, condition + 1)
                        .replacedBy(site.text(at + 1, condition) + " ? " + site.text(value, at - 1) + " :"));
    }

    private boolean hasBranch(int last) {
        int depth = 0;
        for (int i = at + 1; i <= last; i++) {
            TokenType type = tokens.type(i);
            depth += type.opens() ? 1 : type.closes() ? -1 : 0;
            if ((depth == 1 && type.separates()) || (depth == 0 && i < last)) {
                return depth == 1 || tokens.type(i + 1).onlyBegins();
            }
        }
        return false;
    }
}
