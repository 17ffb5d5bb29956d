package org.abcalc.core.run;

import java.util.Objects;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/**
 * A call whose body runs on the caller's thread during a deep recursion. It sends lazy arguments and lambdas back to the
 * helper thread, so that a recursion through the host's function costs the caller's stack only a few frames per call.
 */
final class RelayedInvocation extends Invocation {
    private final StackExtension extension;

    RelayedInvocation(
            JavaCall site,
            @Nullable Value first,
            @Nullable Value second,
            @Nullable Value third,
            @Nullable Value @Nullable [] more,
            Frame frame) {
        super(site, first, second, third, more, frame);
        this.extension = Objects.requireNonNull(frame.extension());
    }

    @Override
    public Value value(int index) {
        if (!isDeferred(index)) {
            return super.value(index);
        }
        charge(StackExtension.STEPS_TO_HAND_OVER);
        return (Value) Objects.requireNonNull(extension.caller.ask(extension.helper, call -> super.value(index), this));
    }

    @Override
    public Value invoke(int index, @Nullable Object... arguments) {
        charge(StackExtension.STEPS_TO_HAND_OVER);
        return (Value) Objects.requireNonNull(
                extension.caller.ask(extension.helper, call -> super.invoke(index, arguments), this));
    }
}
