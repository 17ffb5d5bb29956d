package org.abcalc.core.syntax.advice;

import org.abcalc.core.error.Message;

/** What the parser wanted where it found something else. */
public enum Wanted {
    VALUE(Message.of("wanted.value")),
    OPERATOR(Message.of("wanted.operator")),
    NAME(Message.of("wanted.name")),
    FIELD_NAME(Message.of("wanted.field-name")),
    FUNCTION_NAME(Message.of("wanted.function-name")),
    PARAMETER_NAME(Message.of("wanted.parameter-name")),
    LOOP_NAME(Message.of("wanted.loop-name")),
    FIELD(Message.of("wanted.field")),
    FIELD_COLON(Message.of("wanted.field-colon")),
    FALSE_BRANCH(Message.of("wanted.false-branch")),
    PARAMETERS(Message.of("wanted.parameters")),
    BODY(Message.of("wanted.body")),
    IF_CONDITION(Message.of("wanted.if-condition")),
    WHILE_CONDITION(Message.of("wanted.while-condition")),
    FOR_BRACKET(Message.of("wanted.for-bracket")),
    IN(Message.of("wanted.in")),
    CLOSING_BRACKET(Message.of("text.quoted").with("text", ")")),
    CLOSING_SQUARE_BRACKET(Message.of("text.quoted").with("text", "]")),
    CLOSING_BRACE(Message.of("text.quoted").with("text", "}")),
    MORE(Message.of("wanted.more")),
    MORE_IN_BRACKETS(Message.of("wanted.more-in-brackets")),
    MORE_IN_BRACES(Message.of("wanted.more-in-braces"));

    @SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
    private final Message words;

    Wanted(Message words) {
        this.words = words;
    }

    Message words() {
        return words;
    }

    /** Tells whether a keyword in square brackets would do. */
    boolean isName() {
        return switch (this) {
            case NAME, FIELD_NAME, FUNCTION_NAME, PARAMETER_NAME, LOOP_NAME, PARAMETERS -> true;
            default -> false;
        };
    }
}
