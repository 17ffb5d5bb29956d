package org.abcalc.core.error;

import java.util.Map;
import org.abcalc.Edit;

/** A proposed edit with the words that offer it. */
record WordedFix(int offset, int length, String replacement, String code, Map<String, Object> arguments, String message)
        implements Edit {}
