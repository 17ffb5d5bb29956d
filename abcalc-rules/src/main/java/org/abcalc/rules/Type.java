package org.abcalc.rules;

import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** The kinds of value that are compared with each other. A percent is a number here, and a char is text. */
enum Type {
    NUMBER,
    TEXT,
    BOOLEAN,
    DATE,
    /** That of a written null, which goes with any other. */
    NULL;

    /** Returns null for a period, a list and a record. */
    static @Nullable Type of(Value.Kind kind) {
        return switch (kind) {
            case NUMBER, PERCENT -> NUMBER;
            case STRING, CHAR -> TEXT;
            case BOOLEAN -> BOOLEAN;
            case DATE -> DATE;
            case NULL -> NULL;
            default -> null;
        };
    }

    /** Also returns null for a zoned date, whose place among local ones depends on a zone. */
    static @Nullable Type of(Value value) {
        return value.isZoned() ? null : of(value.kind());
    }
}
