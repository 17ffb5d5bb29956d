package org.abcalc.core;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.abcalc.core.run.CallContexts;
import org.jspecify.annotations.Nullable;

/** What travels in an expression's place. The text is compiled again on arrival. */
record ShippedExpression(
        ShippedCalculator calculator,
        String text,
        List<String> parameters,
        @Nullable Instant moment,
        Bindings bindings,
        CallContexts contexts)
        implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return CompiledExpression.compile(calculator.rebuild(), new ExpressionText(text, parameters, moment, bindings))
                .withContexts(contexts);
    }
}
