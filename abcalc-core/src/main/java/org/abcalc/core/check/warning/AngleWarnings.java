package org.abcalc.core.check.warning;

import org.abcalc.AngleUnit;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.error.Message;
import org.abcalc.core.trait.Measure;

/** Warns of {@code Sin(Radians(x))} and {@code Degrees(Asin(x))} in a calculator whose angles are degrees already. */
final class AngleWarnings {
    private AngleWarnings() {}

    static void report(Bound.PackCall call, Origins origins, CheckedText at) {
        Measure measure = call.function().traits().measure();
        if ((measure != Measure.TAKES_ANGLE && measure != Measure.TO_DEGREES)
                || at.environment().settings().angles() != AngleUnit.DEGREES) {
            return;
        }
        Bound angle = call.arguments().get(0).value();
        if (measure == Measure.TO_DEGREES && origins.of(angle).is(Origin.Sort.ANGLE)) {
            at.warn(at.span(call.syntax()), Message.of("warning.already-degrees"), () -> at.asOperand(angle.syntax()));
        } else if (measure == Measure.TAKES_ANGLE && origins.of(angle).is(Origin.Sort.RADIANS)) {
            at.warn(
                    at.span(angle.syntax()),
                    Message.of("warning.takes-degrees")
                            .with("function", call.function().name()),
                    () -> angle instanceof Bound.PackCall inner
                                    && inner.function().traits().measure() == Measure.TO_RADIANS
                            ? at.span(inner.syntax().arguments().get(0)).text()
                            : at.wrapped("Degrees", angle.syntax()));
        }
    }
}
