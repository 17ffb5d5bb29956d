package org.abcalc.core.syntax;

import java.util.Set;
import org.abcalc.core.error.Failure;
import org.abcalc.core.value.Names;
import org.abcalc.core.value.Operator;
import org.jspecify.annotations.Nullable;

/** Recognises, at a syntax error, the words of SQL, Python, JavaScript or Basic, and says how it is written here. */
final class ForeignWords {
    private static final int TIGHTER_THAN_ORDER = Operator.LESS.level() + 1;
    private static final Set<String> NULLS = Set.of("null", "none", "nil", "undefined", "nothing");
    private static final String CHOICE = "A choice is written if (condition) a else b, or condition ? a : b.";

    private final Cursor cursor;
    private final Tokens tokens;
    private final Phrase phrase;
    private final int at;

    ForeignWords(Cursor cursor) {
        this.cursor = cursor;
        this.tokens = cursor.tokens;
        this.phrase = new Phrase(cursor);
        this.at = cursor.index;
    }

    @Nullable
    Failure explain() {
        Failure failure = afterWord(at - 1);
        if (failure != null || !cursor.followsOperand()) {
            return failure;
        }
        if (cursor.peek() == TokenType.NOT && cursor.peek(1) == TokenType.NULL) {
            return nullTest(at + 1, true);
        }
        boolean negated = cursor.peek() == TokenType.NOT && cursor.peek(1) == TokenType.NAME;
        return betweenOperands(negated ? at + 1 : at);
    }

    /** The word before the error was taken for a variable or is a keyword, and begins a form of another language. */
    private @Nullable Failure afterWord(int word) {
        String key = phrase.word(word);
        boolean beginsValue = cursor.peek().onlyBegins() || cursor.peek() == TokenType.NOT;
        if (tokens.type(word) == TokenType.NAME && !beginsValue && !key.equals("lambda")) {
            return null;
        }
        TokenType second = cursor.peek(1);
        boolean declares =
                cursor.peek() == TokenType.NAME && (second == TokenType.EQUALS_SIGN || second == TokenType.ASSIGN);
        String advice = switch (key) {
            case "if" ->
                cursor.peek() == TokenType.OPEN || !beginsValue
                        ? null
                        : "The condition needs round brackets. " + CHOICE;
            case "while" -> beginsValue ? "A loop is written while (condition) { … }." : null;
            case "for" -> beginsValue ? "A loop is written for (x in list) { … }." : null;
            case "then" -> "There is no 'then'. " + CHOICE;
            case "elif", "elsif", "elseif" -> "A further branch is written else if (condition) value.";
            case "case", "when" ->
                phrase.find("then", at, 1) == Phrase.NONE
                        ? null
                        : "There is no CASE. Write if (condition) a else b, Ifs(condition; a; b) or Switch(x; key; a; b).";
            case "select" ->
                "A formula is no query. Write the value alone; Filter(list; x => condition) selects items.";
            case "distinct" -> "The different items of a list are Distinct(list).";
            case "def", "function", "func", "fun", "sub" ->
                second == TokenType.OPEN ? "A function is declared as in fn Twice(x) => 2 * x." : null;
            case "lambda" ->
                cursor.peek() == TokenType.COLON || second == TokenType.COLON || second == TokenType.COMMA
                        ? "A lambda is written x => x * 2, or (a; b) => a + b."
                        : null;
            case "new" ->
                second == TokenType.OPEN
                        ? "There is no 'new'. Call a function such as Now() or Date(2024; 1; 31)."
                        : null;
            case "typeof" -> "The kind of a value is TypeOf(x).";
            case "date", "timestamp", "interval" ->
                cursor.peek() == TokenType.STRING || cursor.peek() == TokenType.NUMBER
                        ? "Dates and periods stand between two #, as in #2024-01-31# and #3 days#."
                        : null;
            case "f" -> isPrefixOfString() ? "Values are joined to text with +, as in \"Total: \" + x." : null;
            case "r" -> isPrefixOfString() ? "A raw string is written `…` or @\"…\"." : null;
            default -> null;
        };
        if (declares
                && Set.of("let", "var", "const", "val", "set", "dim", "int", "double", "float")
                        .contains(key)) {
            return phrase.error(word, word, "A variable needs no declaration. Write x := 5.")
                    .fixedBy(phrase.span(word, at + 1).replacedBy(phrase.text(at, at) + " :="));
        }
        return advice == null ? null : phrase.error(word, word, advice);
    }

    private boolean isPrefixOfString() {
        return cursor.peek() == TokenType.STRING && tokens.touchesPrevious(at);
    }

    /** The word stands where an operator belongs, perhaps after {@code not}. */
    private @Nullable Failure betweenOperands(int word) {
        TokenType next = tokens.type(word + 1);
        boolean valueFollows = next.onlyBegins() || next == TokenType.NOT || next == TokenType.MINUS;
        String key = phrase.word(word);
        if (key.equals("isnull") || key.equals("notnull")) {
            return nullTest(word, key.equals("notnull"));
        }
        if (key.equals("end") || key.equals("endif")) {
            return phrase.find("if", at, -1) == Phrase.NONE
                    ? null
                    : phrase.error(word, word, "An 'if' needs no end. Leave this word out.", "");
        }
        if (!valueFollows || (cursor.startsLine() && tokens.type(word) != TokenType.NAME)) {
            return null;
        }
        return switch (key) {
            case "between" -> between(word);
            case "is" -> is(word);
            case "if" -> trailingIf();
            case "eq", "equals" -> sign(word, phrase.equalsSign());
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
                String advice = advice(key);
                yield advice == null ? null : phrase.error(at, word, advice);
            }
        };
    }

    private @Nullable String advice(String key) {
        return switch (key) {
            case "then" -> "There is no 'then'. " + CHOICE;
            case "elif", "elsif", "elseif" -> "A further branch is written else if (condition) value.";
            case "for" ->
                phrase.word(at + 2).equals("in")
                        ? "A list is made from another with Map(list; x => value) and Filter(list; x => condition)."
                        : null;
            case "ilike" -> "To ignore letter case, write Lower(text) like \"pattern\".";
            case "rlike", "regexp", "matches", "similar" ->
                "A regular expression is tested with Matches(text; pattern).";
            case "contains", "includes" -> "This test is written part in text, or item in list.";
            case "startswith" -> "This test is written StartsWith(text; part).";
            case "endswith" -> "This test is written EndsWith(text; part).";
            case "instanceof" -> "The kind of a value is tested with IsNumber(x), IsText(x) or TypeOf(x).";
            case "as" ->
                "There is no 'as'. Convert with ToNumber(x), ToText(x) or ToDate(x), and name a value with name := value.";
            case "from", "where" ->
                phrase.enclosingBracket(at) > 0
                                && phrase.word(phrase.enclosingBracket(at) - 1).equals("extract")
                        ? "The parts of a date are Year(date), Month(date), Day(date) and their like."
                        : "A formula is no query. Filter(list; x => condition) selects items.";
            default -> null;
        };
    }

    private @Nullable Failure sign(int word, String sign) {
        return word > at
                ? null
                : phrase.error(
                        word,
                        word,
                        Names.quote(phrase.text(word, word)) + " is no operator here. Write " + sign + " instead.",
                        sign);
    }

    private Failure between(int word) {
        boolean negated = word > at;
        Failure failure = phrase.error(
                at,
                word,
                negated
                        ? "There is no 'not between'. Write x < low or x > high."
                        : "There is no 'between'. Write x >= low and x <= high.");
        int subject = phrase.startOfOperand(at - 1, TIGHTER_THAN_ORDER);
        int low = phrase.endOfOperand(word + 1, TIGHTER_THAN_ORDER);
        int high = low == Phrase.NONE || tokens.type(low + 1) != TokenType.AND
                ? Phrase.NONE
                : phrase.endOfOperand(low + 2, TIGHTER_THAN_ORDER);
        if (subject == Phrase.NONE || high == Phrase.NONE) {
            return failure;
        }
        String x = phrase.text(subject, at - 1);
        String test = x
                + (negated ? " < " : " >= ")
                + phrase.text(word + 1, low)
                + (negated ? " or " : " and ")
                + x
                + (negated ? " > " : " <= ")
                + phrase.text(low + 2, high);
        boolean standsAlone = phrase.startOfOperand(at - 1, 0) == subject && phrase.endOfOperand(low + 2, 0) == high;
        return failure.fixedBy(phrase.span(subject, high).replacedBy(standsAlone ? test : "(" + test + ")"));
    }

    private Failure is(int word) {
        boolean negated = tokens.type(word + 1) == TokenType.NOT;
        int last = negated ? word + 1 : word;
        String object = phrase.word(last + 1);
        if (NULLS.contains(object)) {
            return nullTest(last + 1, negated);
        }
        if (object.equals("distinct") && phrase.word(last + 2).equals("from")) {
            negated = !negated;
            last += 2;
        }
        String sign = negated ? "!=" : phrase.equalsSign();
        Failure failure = phrase.error(at, last, "There is no 'is'. Compare with " + sign + " instead.");
        // In "name is empty", the last word is no variable.
        boolean isValue =
                tokens.type(last + 1) != TokenType.NAME || cursor.surroundings.isVariable(phrase.word(last + 1));
        return isValue && word == at ? failure.fixedBy(phrase.span(at, last).replacedBy(sign)) : failure;
    }

    private Failure nullTest(int last, boolean negated) {
        String test = (negated ? "!=" : phrase.equalsSign()) + " null";
        return phrase.error(at, last, "A missing value is tested by comparing: write x " + test + ".", test);
    }

    /** Python's {@code a if c else b}. With a bracket and a value after it, this is an {@code if} that lacks its {@code ;}. */
    private @Nullable Failure trailingIf() {
        int condition = phrase.endOfOperand(at + 1, 0);
        if (condition == Phrase.NONE || (cursor.peek(1) == TokenType.OPEN && hasBranch(condition))) {
            return null;
        }
        Failure failure =
                phrase.error(at, at, "The condition comes first: write condition ? a : b, or if (condition) a else b.");
        int value = phrase.startOfOperand(at - 1, 0);
        return value == Phrase.NONE || tokens.type(condition + 1) != TokenType.ELSE
                ? failure
                : failure.fixedBy(phrase.span(value, condition + 1)
                        .replacedBy(phrase.text(at + 1, condition) + " ? " + phrase.text(value, at - 1) + " :"));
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
