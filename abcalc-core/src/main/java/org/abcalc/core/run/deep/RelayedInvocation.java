package org.abcalc.core.run.deep;

import java.util.Objects;
import org.abcalc.Value;
import org.abcalc.core.run.call.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * A call whose body runs in the caller's thread during a deep recursion. It sends lazy arguments and lambdas back to the
 * helper thread, so that a recursion through the host's function costs the caller's stack only a few frames per call.
 */
final class RelayedInvocation extends Invocation {
    private final Mailbox caller;
    private final Mailbox helper;

    RelayedInvocation(Invocation original, Mailbox caller, Mailbox helper) {
        super(original);
        this.caller = caller;
        this.helper = helper;
    }

    @Override
    public Value value(int index) {
        if (!isDeferred(index)) {
            return super.value(index);
        }
        charge(StackExtension.STEPS_TO_HAND_OVER);
        return (Value) Objects.requireNonNull(caller.ask(helper, call -> super.value(index), this));
    }

    @Override
    public Value invoke(int index, @Nullable Object... arguments) {
        charge(StackExtension.STEPS_TO_HAND_OVER);
        return (Value) Objects.requireNonNull(caller.ask(helper, call -> super.invoke(index, arguments), this));
    }
}
