package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.abcalc.core.syntax.Declaration;
import org.jspecify.annotations.Nullable;

/** A {@code fn} with its meaning settled. Calls refer to it before its body is bound; after that it does not change. */
public final class BoundFunction {
    private final Declaration declaration;
    private final MemoryLayout memory;
    private final List<Formal> parameters = new ArrayList<>(0);
    private @Nullable Bound body;
    private int frameSize;
    private int height;

    /** A parameter, with its default if it is optional. */
    public record Formal(Local local, @Nullable Bound fallback) {}

    BoundFunction(Declaration declaration, MemoryLayout memory) {
        this.declaration = declaration;
        this.memory = memory;
    }

    void bind(Binder binder) {
        Scope scope = new Scope(memory, false);
        BodyBinder walk = new BodyBinder(binder, declaration.source(), scope);
        // The parameters take the first slots, though each comes into scope only after its default.
        for (int i = 0; i < declaration.parameters().size(); i++) {
            scope.reserve();
        }
        for (Declaration.Formal parameter : declaration.parameters()) {
            Bound fallback = walk.bindIfPresent(parameter.fallback());
            parameters.add(new Formal(scope.declare(parameter.name(), parameters.size()), fallback));
        }
        body = walk.bind(declaration.body());
        frameSize = scope.size();
        height = walk.levels.height() + StackLevels.OF_FN_CALL;
    }

    /** Returns its syntax. */
    public Declaration declaration() {
        return declaration;
    }

    /** Returns the variables that it shares with its text or its library. */
    public MemoryLayout memory() {
        return memory;
    }

    /** Returns the parameters, in order. */
    public List<Formal> parameters() {
        return parameters;
    }

    /** Returns the body. */
    public Bound body() {
        return Objects.requireNonNull(body);
    }

    /** Returns the number of slots that its parameters and other local names take. */
    public int frameSize() {
        return frameSize;
    }

    /** Returns the most {@link StackLevels} that a call takes, without the calls that it makes. */
    public int height() {
        return height;
    }
}
