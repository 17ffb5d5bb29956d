package org.abcalc.core.syntax.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Recognises, at a syntax error, the signs of other languages and of spreadsheets, and says how it is written here. */
final class ForeignSigns {
    private static final Pattern CELL = Pattern.compile("[a-z]{1,3}[0-9]{1,7}");
    private static final Set<String> MODULES = Set.of(
            "math", "np", "numpy", "statistics", "number", "string", "object", "array", "date", "datetime", "random");

    /** What a workbook's file has before the newer functions. */
    private static final Pattern FILE_PREFIX = Pattern.compile("(?i)_xlfn\\.(_xlws\\.)?");

    /** A dotted name that is no method: it is in capitals, or ends as those of a spreadsheet do. */
    private static final Pattern SPREADSHEET_NAME =
            Pattern.compile("(_xlfn\\.)?[\\p{Lu}\\d.]+|(?i:[a-z.]+\\.(dist|inv|intl))");

    private final Tokens tokens;
    private final ErrorSite site;
    private final int at;

    ForeignSigns(ErrorSite site) {

        this.tokens = site.tokens;
        this.site = site;
        this.at = site.at;
    }

    @Nullable
    Failure explain() {
        TokenType before = site.peek(-1);
        boolean touches = tokens.touchesPrevious(at);
        return switch (site.peek()) {
            case EQUALS_SIGN, EQUAL -> equalsSign(before, touches);
            case LESS -> before == TokenType.EQUALS_SIGN && touches ? replaced("<=") : order(before);
            case GREATER -> touches ? greater(before) : order(before);
            case COLON -> colon(before);
            case COMMA -> comma();
            case RANGE -> interval();
            case TIMES ->
                before == TokenType.OPEN && site.peek(1) == TokenType.CLOSE
                        ? site.error(at, at, Message.of("syntax.star"))
                        : null;
            case NAME ->
                before == TokenType.BANG && touches && site.peek(-2) == TokenType.NAME
                        ? site.error(
                                at - 2,
                                at,
                                Message.of("syntax.sheet").with("name", Names.shorten(site.text(at - 2, at))))
                        : null;
            case CLOSE, SEMICOLON ->
                before == TokenType.MINUS && site.peek(-2) == TokenType.MINUS && tokens.touchesPrevious(at - 1)
                        ? decrement()
                        : gap(before);
            default -> null;
        };
    }

    /** Returns the failure for the {@code --} before the site. */
    Failure decrement() {
        return site.error(at - 2, at - 1, Message.of("syntax.decrement"));
    }

    private @Nullable Failure equalsSign(TokenType before, boolean touches) {
        if (touches && before == TokenType.EQUAL) {
            return replaced("==");
        }
        if (before == TokenType.LESS || before == TokenType.GREATER) {
            return replaced(before == TokenType.LESS ? "<=" : ">=");
        }
        int open = site.enclosingBracket(at);
        if (open > 0 && tokens.type(open - 1) == TokenType.FOR) {
            return site.error(open - 1, open - 1, Message.of("syntax.counting-loop"));
        }
        boolean isCompound = touches
                && (before == TokenType.POWER || before == TokenType.SHIFT_LEFT || before == TokenType.SHIFT_RIGHT);
        return isCompound && !tokens.isImplied(at - 1)
                ? site.error(
                        at - 1, at, Message.of("syntax.compound-assignment").with("sign", tokens.plainText(at - 1)))
                : null;
    }

    private @Nullable Failure greater(TokenType before) {
        return switch (before) {
            case MINUS -> site.error(at - 1, at, Message.of("syntax.thin-arrow"));
            case LESS_OR_EQUAL -> replaced(site.equalsSign());
            default -> order(before);
        };
    }

    private @Nullable Failure order(TokenType before) {
        return before == TokenType.LESS && site.peek() == TokenType.GREATER ? replaced("<>") : null;
    }

    private Failure replaced(String sign) {
        return site.error(
                at - 1,
                at,
                Message.of("syntax.foreign-sign")
                        .with("found", Names.shorten(site.text(at - 1, at)))
                        .with("sign", sign),
                sign);
    }

    /** In {@code x in 18..45} the writer means all numbers between, which a list of whole ones would miss. */
    private @Nullable Failure interval() {
        int low = site.startOfOperand(at - 1, ErrorSite.TIGHTER_THAN_ORDER);
        int high = site.endOfOperand(at + 1, ErrorSite.TIGHTER_THAN_ORDER);
        if (low == ErrorSite.NONE || high == ErrorSite.NONE) {
            return null;
        }
        boolean inBrackets = tokens.type(low - 1) == TokenType.OPEN && tokens.type(high + 1) == TokenType.CLOSE;
        int in = low - (inBrackets ? 2 : 1);
        boolean isLoop = tokens.type(in - 3) == TokenType.FOR;
        if (isLoop || (tokens.type(in) != TokenType.IN && tokens.type(in) != TokenType.NOT_IN)) {
            return null;
        }
        int operator = tokens.type(in - 1) == TokenType.NOT ? in - 1 : in;
        boolean negated = operator < in || tokens.type(in) == TokenType.NOT_IN;
        Failure failure =
                site.error(at, at, negated ? Message.of("syntax.not-in-interval") : Message.of("syntax.in-interval"));
        int subject = site.startOfOperand(operator - 1, ErrorSite.TIGHTER_THAN_ORDER);
        int last = inBrackets ? high + 1 : high;
        return subject == ErrorSite.NONE
                ? failure
                : failure.fixedBy(site.twoComparisons(
                        subject, operator - 1, site.text(low, at - 1), site.text(at + 1, high), last, negated));
    }

    private @Nullable Failure colon(TokenType before) {
        if (before == TokenType.QUESTION) {
            return site.error(at - 1, at, Message.of("syntax.elvis"), "??");
        }
        if (site.peek(1) == TokenType.COLON) {
            return site.error(at, at + 1, Message.of("syntax.double-colon"));
        }
        int open = site.enclosingBracket(at);
        if (open >= 0 && tokens.type(open) == TokenType.OPEN_SQUARE) {
            return site.error(at, at, Message.of("syntax.slice"));
        }
        if (CELL.matcher(site.word(at - 1)).matches()
                && CELL.matcher(site.word(at + 1)).matches()) {
            return site.error(at - 1, at + 1, Message.of("syntax.cell-range"));
        }
        if (before == TokenType.NUMBER
                && site.peek(1) == TokenType.NUMBER
                && tokens.touchesPrevious(at)
                && tokens.touchesPrevious(at + 1)) {
            int last = site.peek(2) == TokenType.COLON && site.peek(3) == TokenType.NUMBER ? at + 3 : at + 1;
            Failure failure = site.error(at - 1, last, Message.of("syntax.bare-time"));
            return tokens.plainText(at + 1).length() == 2
                    ? failure.fixedBy(site.span(at - 1, last).replacedBy("#" + site.text(at - 1, last) + "#"))
                    : failure;
        }
        boolean followsHeader = before == TokenType.ELSE
                || (before == TokenType.CLOSE && followsKeyword(site.enclosingBracket(at - 1)));
        return followsHeader ? site.error(at, at, Message.of("syntax.colon-before-body"), "") : null;
    }

    private boolean followsKeyword(int open) {
        TokenType keyword = tokens.type(open - 1);
        return keyword == TokenType.IF || keyword == TokenType.WHILE || keyword == TokenType.FOR;
    }

    private @Nullable Failure comma() {
        int open = site.enclosingBracket(at);
        if (open >= 0 && tokens.type(open) == TokenType.OPEN_BRACE && site.followsOperand()) {
            return withArrayAsList(site.error(at, at, Message.of("syntax.comma-in-braces")), open);
        }
        return gap(site.peek(-1));
    }

    /** Adds the fix for a spreadsheet's array of plain values, in which commas part the items and semicolons the rows. */
    private Failure withArrayAsList(Failure failure, int open) {
        List<String> rows = new ArrayList<>();
        List<String> items = new ArrayList<>();
        int width = 0;
        int next = open;
        do {
            int first = next + 1;
            int value = tokens.type(first) == TokenType.MINUS ? first + 1 : first;
            next = tokens.type(value + 1) == TokenType.PERCENT ? value + 2 : value + 1;
            if (!tokens.type(value).isOperand()) {
                return failure;
            }
            items.add(site.text(first, next - 1));
            if (tokens.type(next) != TokenType.COMMA) {
                if (!rows.isEmpty() && items.size() != width) {
                    return failure;
                }
                width = items.size();
                rows.add("(" + String.join("; ", items) + ")");
                items.clear();
            }
        } while (tokens.type(next).separates());
        String list = rows.size() == 1 ? rows.get(0) : "(" + String.join("; ", rows) + ")";
        return tokens.type(next) == TokenType.CLOSE_BRACE
                ? failure.fixedBy(site.span(open, next).replacedBy(list))
                : failure;
    }

    /** A spreadsheet lets an argument be left out. */
    private @Nullable Failure gap(TokenType before) {
        return before.separates() && site.peek() == before
                ? site.error(at, at, Message.of("syntax.missing-item"))
                : null;
    }

    /** Returns the failure for {@code target.name(}, where the site is the bracket. */
    Failure method(Expr target, Expr.Name name) {
        String owner = target instanceof Expr.Name first ? first.key() : "";
        String function = site.surroundings.arity(name.key()) == null ? null : name.spelling();
        Span place = tokens.source().span(target.start(), name.end());
        ForeignNames.Advice advice = ForeignNames.ofFunction(owner + "." + name.key());
        if (advice == null) {
            advice = SpreadsheetNames.of(place.text(), ours -> site.surroundings.arity(Names.key(ours)) != null);
        }
        String unqualified = MODULES.contains(owner) ? function : withoutFilePrefix(place.text());
        if (advice == null && unqualified != null) {
            return Failure.syntax(Message.of("syntax.qualified-function").with("name", unqualified))
                    .at(place)
                    .fixedBy(place.replacedBy(unqualified));
        }
        if (advice != null) {
            Failure failure = Failure.syntax(Message.of("syntax.foreign-function")
                            .with("name", Names.shorten(place.text()))
                            .then(advice.sentence()))
                    .at(place);
            return advice.replacement() == null ? failure : failure.fixedBy(place.replacedBy(advice.replacement()));
        }
        advice = function == null ? ForeignNames.ofFunction(name.key()) : null;
        if (advice == null
                && function == null
                && SPREADSHEET_NAME.matcher(place.text()).matches()) {
            return Failure.syntax(Message.of("syntax.foreign-function").with("name", Names.shorten(place.text())))
                    .at(place);
        }
        return site.error(Message.of("syntax.method")
                .then(
                        advice != null
                                ? advice.sentence()
                                : Message.of("advice.call-instead")
                                        .with("function", function == null ? "Length" : function)));
    }

    /** Returns our function whose name follows the prefix of a workbook's file, or null. */
    private @Nullable String withoutFilePrefix(String name) {
        Matcher prefix = FILE_PREFIX.matcher(name);
        String rest = prefix.lookingAt() ? name.substring(prefix.end()) : null;
        return rest != null && site.surroundings.arity(Names.key(rest)) != null ? rest : null;
    }
}
