package org.abcalc.core.syntax;

import java.util.List;
import org.abcalc.core.error.Source;

/**
 * A whole parsed text.
 *
 * @param source the text
 * @param statements what it evaluates, in order
 * @param functions what it declares
 */
public record Script(Source source, List<Expr> statements, List<Declaration> functions) {}
