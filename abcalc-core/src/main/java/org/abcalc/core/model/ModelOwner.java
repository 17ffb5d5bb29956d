package org.abcalc.core.model;

import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.Collection;
import org.abcalc.FunctionInfo;
import org.abcalc.core.plan.Environment;

/** The calculator that a model belongs to. */
public interface ModelOwner {
    /** Returns its settings, functions and constants. */
    Environment environment();

    /** Returns as much of it as formulas that call these functions need in another JVM. */
    Shipped ship(Collection<FunctionInfo> called) throws NotSerializableException;

    /** A calculator on its way to another JVM. */
    interface Shipped extends Serializable {
        /** Builds the calculator again. */
        ModelOwner arrive() throws InvalidObjectException;
    }
}
