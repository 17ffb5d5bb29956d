/**
 * The nodes of the closure tree, one for each construct of the language. What a node's {@code run} does is what the
 * construct means. Start at {@link org.abcalc.core.run.node.Chain}.
 */
@NullMarked
package org.abcalc.core.run.node;

import org.jspecify.annotations.NullMarked;
