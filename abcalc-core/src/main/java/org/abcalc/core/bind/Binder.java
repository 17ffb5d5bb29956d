package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.abcalc.FunctionInfo;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/**
 * Binds one text or one library, with all the functions that it reaches. It takes broken text too: what keeps a text from
 * compiling stays in the tree as a refusal, for the planner to throw and for the checker to report.
 */
public final class Binder {
    /** What a node, a sign or an argument counts for while a text is compiled, in all its trees together. */
    static final int BYTES_PER_NODE = 96;

    static final int BYTES_PER_LITERAL = 56;

    private static final int NODES_PER_CHECKPOINT = 4096;

    final BindingContext context;
    final MemoryLayout memory;
    final boolean isLibrary;
    final boolean isWatched;
    final @Nullable UnparsedParts unparsed;
    final ForbiddenSyntax forbidden;

    private final Map<String, Declaration> declared = new LinkedHashMap<>();
    private final Map<String, BoundFunction> byKey = new HashMap<>();
    private final List<BoundFunction> functions = new ArrayList<>(0);
    private final List<BoundText.Repeated> repeated = new ArrayList<>(0);
    private final Map<String, FunctionInfo> called = new LinkedHashMap<>();
    long treeBytes;
    private int nodes;

    private Binder(
            BindingContext context,
            List<String> parameters,
            boolean isLibrary,
            boolean isWatched,
            @Nullable UnparsedParts unparsed) {
        this.context = context;
        this.memory = new MemoryLayout(parameters, context.hostNames(), context.expected());
        this.isLibrary = isLibrary;
        this.isWatched = isWatched;
        this.unparsed = unparsed;
        this.forbidden =
                new ForbiddenSyntax(isLibrary ? Set.of() : context.settings().withoutSyntax());
    }

    /**
     * Binds a text.
     *
     * @param parameters the variables that come by position
     * @param isWatched whether it is to be explained, for which each node takes more stack
     */
    public static BoundText bind(Script script, BindingContext context, List<String> parameters, boolean isWatched) {
        return new Binder(context, parameters, false, isWatched, null).text(script);
    }

    /** Binds a text that was parsed for an editor, with its unparsed parts if it has syntax errors. */
    public static BoundText bindForEditor(Script script, BindingContext context, @Nullable UnparsedParts unparsed) {
        return new Binder(context, List.of(), false, false, unparsed).text(script);
    }

    /** Binds the functions of a library's files, which see nothing of the host's. */
    public static BoundText bindLibrary(List<Declaration> declarations, BindingContext context) {
        return new Binder(context, List.of(), true, false, null)
                .text(new Script(new Source("", null), List.of(), declarations));
    }

    private BoundText text(Script script) {
        for (Declaration declaration : script.functions()) {
            declare(declaration);
            forbidden.note(declaration);
        }
        Source source = script.source();
        List<Expr> statements = script.statements();
        BodyBinder walk = new BodyBinder(this, source, new Scope(memory, true));
        Bound body = walk.bind(
                statements.size() == 1
                        ? statements.get(0)
                        : new Expr.Block(statements, 0, source.text().length()));
        // The list grows as calls reach more functions, so a long chain of them needs no recursion.
        for (int i = 0; i < functions.size(); i++) {
            functions.get(i).bind(this);
        }
        boolean blankIsZero = context.settings().nullsAsBlanks()
                && !statements.isEmpty()
                && passesCellOn(
                        statements.size() == 1
                                ? body
                                : ((Bound.Block) body).statements().get(statements.size() - 1));
        int height = walk.levels.height() + (blankIsZero ? 1 : 0);
        return new BoundText(
                script,
                body,
                height,
                blankIsZero,
                memory,
                functions,
                repeated,
                forbidden.refusals(),
                List.copyOf(called.values()),
                this,
                unparsed != null,
                treeBytes);
    }

    /** Tells whether a statement is like a spreadsheet's {@code IF(a, b)} or {@code +b}, which give 0 for an empty b. */
    private static boolean passesCellOn(Bound statement) {
        Bound last = Bound.ungrouped(statement);
        return last instanceof Bound.Choice
                || (last instanceof Bound.Unary unary && unary.syntax().operator() == UnaryOperator.PLUS)
                || (last instanceof Bound.PackCall call
                        && call.function().traits().blankResultIsZero());
    }

    private void declare(Declaration declaration) {
        Declaration first = declared.putIfAbsent(declaration.name().key(), declaration);
        BoundFunction function = add(declaration);
        if (first != null) {
            repeated.add(new BoundText.Repeated(function, () -> Misuse.declaredTwice(first, declaration)));
        }
    }

    private BoundFunction add(Declaration declaration) {
        BoundFunction function = new BoundFunction(declaration, memory);
        functions.add(function);
        byKey.putIfAbsent(declaration.name().key(), function);
        return function;
    }

    /** Returns the function that the text declares, or else the one of its session or model. */
    @Nullable
    BoundFunction ownFunction(String key) {
        BoundFunction function = byKey.get(key);
        Declaration inherited = function == null ? context.inherited().get(key) : null;
        return inherited == null ? function : add(inherited);
    }

    /** Tells whether the text begins to declare a function, but has a syntax error in it. */
    boolean isBrokenFunction(String key) {
        return unparsed != null && !declared.containsKey(key) && unparsed.declares(key);
    }

    /** Tells whether a key is that of a function which the text can call. */
    public boolean hasFunction(String key) {
        return declared.containsKey(key)
                || context.inherited().containsKey(key)
                || context.vocabulary().hasFunction(key)
                || isBrokenFunction(key);
    }

    void noteCall(FunctionInfo function) {
        called.putIfAbsent(function.name(), function);
    }

    Failure unknownFunction(String name, Span place) {
        List<String> candidates = new ArrayList<>();
        for (Map<String, Declaration> known : List.of(declared, context.inherited())) {
            known.values()
                    .forEach(declaration -> candidates.add(declaration.name().spelling()));
        }
        candidates.addAll(context.vocabulary().functionNames());
        return context.vocabulary().catalog().unknownFunction(name, place, candidates);
    }

    /** Notices an interrupt or the timeout in a long text. */
    void countNode() {
        if (++nodes % NODES_PER_CHECKPOINT == 0) {
            context.checkpoint();
        }
    }
}
