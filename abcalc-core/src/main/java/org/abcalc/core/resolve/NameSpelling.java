package org.abcalc.core.resolve;

import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.TokenType;

/** Writes names into a formula. */
public final class NameSpelling {
    private NameSpelling() {}

    /** Tells whether a formula can spell a host's name at all, in square brackets if need be. */
    public static boolean canBeWritten(String name) {
        return !name.isEmpty() && name.indexOf(']') < 0 && name.strip().length() == name.length();
    }

    /** Before a bracket, an operator's word such as {@code Mod} is a function's name as it stands. */
    public static String ofFunction(String name) {
        TokenType keyword = TokenType.keyword(Names.key(name));
        return (keyword != null && keyword.mayNameFunction()) || Names.isDotted(name) ? name : Misuse.written(name);
    }
}
