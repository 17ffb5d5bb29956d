package org.abcalc.core.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Settings;
import org.abcalc.core.bind.BoundFunction;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.bind.MemoryLayout;
import org.abcalc.core.bind.OpenNames;
import org.abcalc.core.bind.UnknownVariables;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.flat.Tuning;
import org.abcalc.core.number.Num;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.Trace;
import org.abcalc.core.run.deep.StackExtension;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.FirstPresent;
import org.abcalc.core.run.node.UserFunction;
import org.jspecify.annotations.Nullable;

/** Plans a bound text or library with all its functions, and holds what their planners share. */
final class Linker {
    /** A host that allows little memory for values does not mean to forbid long texts. */
    private static final long LEAST_MEMORY = 64L << 20;

    /** So many times the memory limit may be in use while compiling. */
    private static final int TREE_SHARE = 3;

    /** What a call of a {@code fn} costs beside its body. */
    private static final int STEPS_PER_CALL = 2;

    final Compilation compilation;
    final Environment environment;
    final ConstantFolder folder;
    final UnknownVariables unknown;
    final @Nullable Trace trace;
    final Tuning tuning;

    /** For a formula of a model, what reads its names. */
    FormulaLinker.@Nullable Cells cells;

    private final BoundText text;
    private final Map<BoundFunction, UserFunction> functions = new LinkedHashMap<>();

    Linker(
            Compilation compilation,
            BoundText text,
            UnknownVariables unknown,
            ConstantFolder folder,
            @Nullable Trace trace) {
        text.refuseForbidden();
        if (!text.repeated().isEmpty()) {
            throw text.repeated().get(0).refusal().get();
        }
        this.compilation = compilation;
        this.environment = compilation.environment();
        this.text = text;
        this.unknown = unknown;
        this.folder = folder;
        this.trace = trace;
        if (trace != null) {
            trace.begin(text);
        }
        this.tuning = trace == null ? Tuning.of(environment.runSettings()) : Tuning.OFF;
        for (BoundFunction function : text.functions()) {
            functions.put(
                    function, new UserFunction(function.declaration().name().spelling()));
        }
    }

    private static Linker of(Compilation compilation, BoundText text, boolean isLibrary, @Nullable Trace trace) {
        Environment environment = compilation.environment();
        checkSize(text.treeBytes(), environment.settings());
        UnknownVariables unknown =
                new UnknownVariables(environment, text.memory().boundNames(), isLibrary);
        return new Linker(
                compilation,
                text,
                unknown,
                new ConstantFolder(environment.runSettings(), trace == null && compilation.folds()),
                trace);
    }

    static Program program(Compilation compilation, BoundText text, @Nullable Trace trace) {
        Linker linker = of(compilation, text, false, trace);
        Routine main = linker.planAll();
        if (main.height() > StackExtension.SAFE_LEVELS) {
            main = new Routine(
                    new StackExtension.Tall(main.body(), main.height()), main.slots(), main.steps(), main.height());
        }
        MemoryLayout memory = text.memory();
        linker.unknown.rejectUndeclared(memory);
        OpenNames open = OpenNames.of(memory.openSpellings(), linker.environment.constants());
        Program.Facts facts = new Program.Facts(text.called(), open, memory.assigned(), linker.folder.bytes());
        boolean isPlain = facts.functions().isEmpty()
                && open.isEmpty()
                && facts.assigned().isEmpty()
                && facts.foldedBytes() == 0;
        return new Program(
                text.source(),
                main,
                linker.tuning.text(main),
                isPlain ? Program.Facts.NONE : facts,
                linker.environment.runSettings());
    }

    static Map<BoundFunction, UserFunction> library(Compilation compilation, BoundText text) {
        Linker linker = of(compilation, text, true, null);
        linker.planAll();
        return linker.functions;
    }

    /** Plans the top level and then the functions, and returns the top level. */
    Routine planAll() {
        Planner planner = new Planner(this, text.source());
        Node body = planner.statements.routine(text.body());
        if (text.blankIsZero()) {
            body = new FirstPresent(List.of(body, new Constant(Num.of(0))));
        }
        for (Map.Entry<BoundFunction, UserFunction> function : functions.entrySet()) {
            function.getValue().define(plan(function.getKey()));
        }
        return new Routine(body, text.memory().needsSlots() ? text.memory().size() : 0, planner.steps, text.height());
    }

    private Routine plan(BoundFunction function) {
        Planner planner = new Planner(this, function.declaration().source());
        Node body = planner.statements.function(function);
        return new Routine(body, function.frameSize(), planner.steps + STEPS_PER_CALL, function.height());
    }

    /** Returns the code of a function of this text, of its session or of a library. */
    UserFunction codeOf(BoundFunction function) {
        UserFunction own = functions.get(function);
        return own == null ? environment.codeOf(function) : own;
    }

    /** Refuses trees of so many bytes. Only the densest of the longest texts come to the limit. */
    static void checkSize(long treeBytes, Settings settings) {
        long limit = Math.max(settings.maxMemory(), LEAST_MEMORY);
        if (treeBytes / TREE_SHARE > limit) {
            throw Failure.limit(Message.of("limit.compiling").with("limit", limit), "maxMemory");
        }
    }
}
