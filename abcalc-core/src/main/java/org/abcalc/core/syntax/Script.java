package org.abcalc.core.syntax;

import java.util.List;

/**
 * A whole parsed text.
 *
 * @param source the text
 * @param statements what it evaluates, in order
 * @param functions what it declares
 */
public record Script(Source source, List<Expr> statements, List<Declaration> functions) {}
