package org.abcalc.core.run;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.Variable;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/** The nodes that read and write variables. */
public final class VariableNodes {
    private VariableNodes() {}

    /** Tells whether a node does nothing but read a variable or a local name. */
    public static boolean readsName(Node node) {
        return node instanceof Slot || node instanceof Fetch || node instanceof Recall;
    }

    /**
     * Where a variable lies, and the node that reads it if it is sure to have a value.
     *
     * @param slot its index in the running function's frame, or in the memory
     * @param origin what the index counts from
     */
    public record Slot(int slot, Origin origin) implements Node {
        int index(Frame frame) {
            if (origin == Origin.START) {
                return slot;
            }
            return (origin == Origin.MEMORY ? frame.memoryBase() : frame.base) + slot;
        }

        /** Stores a value that is not boxed, and returns it. */
        long keepPacked(long packed, Frame frame) {
            frame.slots[index(frame)] = packed;
            return packed;
        }

        /** Stores the last result without counting it toward the memory limit, and returns it. */
        long keepBoxed(long boxed, Frame frame) {
            frame.keepResult(index(frame));
            return keepPacked(boxed, frame);
        }

        @Override
        public long run(Frame frame) {
            return frame.load(index(frame));
        }
    }

    /** What the index of a slot counts from. */
    public enum Origin {
        /** The first slot of all, which is where the top level of a text has its frame. */
        START,
        /** The frame of the running function, or of a model's formula. */
        FRAME,
        /** The memory that the running function shares. */
        MEMORY
    }

    /** A variable that may be in its slot already, and otherwise is fetched. */
    public record Recall(Slot left, Fetch right) implements Node.Lazy {
        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            return goesOn(a, frame) ? right.run(frame) : a;
        }

        @Override
        public boolean goesOn(long a, Frame frame) {
            return a == Packed.UNSET;
        }
    }

    /** Gets a variable from the host, and keeps it if it may be read again. A map is asked for the name. */
    public record Fetch(Variable variable, String name, int position, Slot slot, HostVariables host, Span place)
            implements Node {
        @Override
        public long run(Frame frame) {
            Object found =
                    host.mayAskDirectly() && frame.extension() == null ? ask(frame.variables) : HostVariables.NOT_ASKED;
            long packed = variable.uses().areOnlyFields() ? attemptHolder(found, frame) : Intake.take(found, frame);
            packed = packed == Packed.UNSET ? attemptNull(found, frame) : packed;
            packed = packed == Packed.UNSET ? finish(found, frame) : packed;
            if (!variable.uses().mayRepeat()) {
                return packed;
            }
            return packed == Packed.BOXED ? slot.keepBoxed(packed, frame) : slot.keepPacked(packed, frame);
        }

        /** Asks the holders of variables that need no more than one question. Classes are quicker to test for than interfaces. */
        private @Nullable Object ask(@Nullable Object variables) {
            if (variables instanceof HashMap<?, ?> map) {
                return fromHashMap(map);
            }
            if (variables instanceof Object[] arguments) {
                return fromArguments(arguments);
            }
            if (variables instanceof AbstractMap<?, ?> map) {
                return fromCommonMap(map);
            }
            if (variables instanceof Inputs inputs) {
                return fromInputs(inputs);
            }
            if (variables instanceof HostVariables.Layers layers) {
                return fromLayers(layers);
            }
            return variables instanceof Map<?, ?> map ? fromMap(map) : HostVariables.NOT_ASKED;
        }

        // Each kind of map has a call of its own, which the JIT can inline however many kinds an application has.

        @Nullable
        Object fromHashMap(HashMap<?, ?> map) {
            try {
                return map.get(name);
            } catch (Exception e) {
                throw failed(e);
            }
        }

        @Nullable
        Object fromCommonMap(AbstractMap<?, ?> map) {
            try {
                return map.get(name);
            } catch (Exception e) {
                throw failed(e);
            }
        }

        @Nullable
        Object fromMap(Map<?, ?> map) {
            try {
                return map.get(name);
            } catch (Exception e) {
                throw failed(e);
            }
        }

        @Nullable
        Object fromInputs(Inputs inputs) {
            try {
                return inputs.find(variable);
            } catch (Exception e) {
                throw failed(e);
            }
        }

        @Nullable
        Object fromLayers(HostVariables.Layers layers) {
            Object found = fromInputs(layers.inputs());
            if (found != null) {
                return found;
            }
            return layers.map() instanceof HashMap<?, ?> map ? fromHashMap(map) : fromMap(layers.map());
        }

        @Nullable
        Object fromArguments(@Nullable Object[] arguments) {
            return position < 0 ? HostVariables.NOT_ASKED : arguments[position];
        }

        /** Takes an object as it is, for the paths that start at it. */
        long attemptHolder(@Nullable Object found, Frame frame) {
            return found == null || found == HostVariables.NOT_ASKED ? Packed.UNSET : frame.box(found);
        }

        /** Takes a null that is sure to be the variable's value, and not a sign that the host lacks the name. */
        long attemptNull(@Nullable Object found, Frame frame) {
            Object variables = frame.variables;
            boolean isNull = found == null
                    && variables != null
                    && (variables.getClass() == HashMap.class
                            ? ((HashMap<?, ?>) variables).containsKey(name)
                            : variables instanceof Object[]);
            return isNull ? Packed.NULL : Packed.UNSET;
        }

        long finish(@Nullable Object found, Frame frame) {
            try {
                return frame.packObject(
                        found == null || found == HostVariables.NOT_ASKED
                                ? host.search(variable, found == null, place, frame)
                                : found,
                        1);
            } catch (Exception e) {
                throw failed(e);
            }
        }

        private Failure failed(Exception cause) {
            return HostVariables.failed(name, cause).at(place);
        }
    }

    /** An assignment to a variable. */
    public record Assign(Slot slot, Node operand) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            long a = operand.run(frame);
            long result = attempt(a, frame);
            return result == Packed.UNSET ? finish(a, frame) : result;
        }

        @Override
        public long attempt(long a, Frame frame) {
            return a == Packed.BOXED ? Packed.UNSET : slot.keepPacked(a, frame);
        }

        @Override
        public long finish(long a, Frame frame) {
            frame.store(slot.index(frame), a);
            return a;
        }
    }

    /** Empties local slots after its operand, so that what is out of scope stops counting toward the memory limit. */
    public record Forget(Node operand, int first, int count) implements Node.Unary {
        @Override
        public long run(Frame frame) {
            return finish(operand.run(frame), frame);
        }

        @Override
        public long finish(long a, Frame frame) {
            for (int i = 0; i < count; i++) {
                frame.slots[frame.base + first + i] = Packed.UNSET;
            }
            return a;
        }
    }

    /** {@code @}. */
    public record Previous() implements Node {
        @Override
        public long run(Frame frame) {
            Inputs inputs = HostVariables.inputs(frame);
            return frame.pack(inputs == null ? Null.VALUE : inputs.previous());
        }
    }
}
