package org.abcalc.core;

import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.util.Collection;
import org.abcalc.FunctionInfo;
import org.abcalc.core.model.ModelOwner;
import org.abcalc.core.plan.Environment;

/** A calculator as its models see it. */
record CalculatorOfModels(StandardCalculator calculator) implements ModelOwner {
    @Override
    public Environment environment() {
        return calculator.environment;
    }

    @Override
    public Shipped ship(Collection<FunctionInfo> called) throws NotSerializableException {
        return new Travelling(new ShippedCalculator(calculator, called));
    }

    private record Travelling(ShippedCalculator calculator) implements Shipped {
        @Override
        public ModelOwner arrive() throws InvalidObjectException {
            return new CalculatorOfModels(calculator.rebuild());
        }
    }
}
