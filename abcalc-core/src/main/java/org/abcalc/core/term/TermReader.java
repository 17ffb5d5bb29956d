package org.abcalc.core.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.abcalc.CalculatorException;
import org.abcalc.Term;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenOutline;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.internal.TermForm;
import org.jspecify.annotations.Nullable;

/** Shows a syntax tree as terms. */
final class TermReader {
    private static final int TERMS_PER_CHECKPOINT = 4096;

    private final Tokens tokens;
    private final Surroundings surroundings;

    /** For each key, the identities of the locals in scope, the innermost first. */
    private final Map<String, Deque<Object>> locals = new HashMap<>();

    private int count;

    TermReader(Tokens tokens, Surroundings surroundings) {
        this.tokens = tokens;
        this.surroundings = surroundings;
    }

    Term text(Script script) {
        List<Term> statements = all(script.statements());
        script.functions().forEach(function -> statements.add(function(function)));
        statements.sort(Comparator.comparingInt(term -> place(term).offset()));
        Span whole = span(
                place(statements.get(0)).offset(),
                place(statements.get(statements.size() - 1)).end());
        return make(Term.Kind.STATEMENT, Spellings.TEXT, statements, whole);
    }

    private Term function(Declaration function) {
        List<Term> formals = new ArrayList<>();
        for (Declaration.Formal formal : function.parameters()) {
            Term fallback = formal.fallback() == null ? null : term(formal.fallback());
            Term name = declare(formal.name());
            formals.add(
                    fallback == null
                            ? name
                            : make(Term.Kind.STATEMENT, ":=", List.of(name, fallback), span(formal.name())));
        }
        Term body = term(function.body());
        function.parameters().forEach(formal -> release(formal.name()));
        Term header = make(Term.Kind.CALL, function.name().spelling(), formals, span(function.name()));
        int keyword = TokenOutline.firstEndingAfter(tokens, function.name().start()) - 1;
        return make(
                Term.Kind.STATEMENT,
                "fn",
                List.of(header, body),
                span(tokens.start(keyword), function.body().end()));
    }

    private List<Term> all(List<Expr> exprs) {
        List<Term> terms = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            terms.add(term(expr));
        }
        return terms;
    }

    private Term term(Expr written) {
        if (++count % TERMS_PER_CHECKPOINT == 0) {
            surroundings.checkpoint();
        }
        Expr expr = Expr.ungrouped(written);
        Span place = span(expr);
        if (expr instanceof Expr.Literal literal) {
            return Terms.wrap(Literals.formOf(literal.value()).at(place));
        } else if (expr instanceof Expr.Name name) {
            return variable(name);
        } else if (expr instanceof Expr.Chain chain) {
            return chain(chain);
        } else if (expr instanceof Expr.Unary unary) {
            return operator(Spellings.of(unary.operator(), unary.degree()), place, term(unary.operand()));
        } else if (expr instanceof Expr.Invoke call) {
            return make(Term.Kind.CALL, call.function().spelling(), all(call.arguments()), place);
        } else if (expr instanceof Expr.Index index) {
            return index(index);
        } else if (expr instanceof Expr.Slice slice) {
            Term target = term(slice.target());
            Span key = span(slice.target().end(), slice.end());
            Term range = operator(Spellings.RANGE, key, position(slice.from(), key), position(slice.to(), key));
            return make(Term.Kind.INDEX, "[]", List.of(target, range), place);
        } else if (expr instanceof Expr.ListOf list) {
            return make(Term.Kind.LIST, "", all(list.items()), place);
        } else if (expr instanceof Expr.RecordOf record) {
            return Terms.make(
                    new TermForm(Term.Kind.RECORD, "", all(record.values()), record.names(), null, null, place));
        } else if (expr instanceof Expr.RelativeDate) {
            int token = TokenOutline.firstEndingAfter(tokens, expr.start());
            String name =
                    Literals.nameOf(tokens.content(token, Tokens.Moment.class).literal());
            return Terms.wrap(TermForm.of(Term.Kind.OPERATOR, name, List.of()).at(place));
        } else if (expr instanceof Expr.Previous) {
            return operator("@", place);
        } else if (expr instanceof Expr.Omitted) {
            return operator(Spellings.OMITTED, place);
        } else if (expr instanceof Expr.Choice choice) {
            return choice(choice);
        } else if (expr instanceof Expr.Lambda lambda) {
            return lambda(lambda);
        }
        return statement(expr, place);
    }

    private Term statement(Expr expr, Span place) {
        String name;
        List<Term> parts;
        if (expr instanceof Expr.Assign assignment) {
            name = Spellings.ofAssignment(assignment.operator());
            parts = List.of(term(assignment.target()), term(assignment.value()));
        } else if (expr instanceof Expr.Block block) {
            name = Spellings.BLOCK;
            parts = all(block.statements());
        } else if (expr instanceof Expr.While loop) {
            name = "while";
            parts = List.of(term(loop.condition()), term(loop.body()));
        } else if (expr instanceof Expr.For loop) {
            Term items = term(loop.items());
            name = "for";
            parts = List.of(declare(loop.variable()), items, term(loop.body()));
            release(loop.variable());
        } else if (expr instanceof Expr.LoopJump jump) {
            name = jump.leaves() ? "break" : "continue";
            parts = List.of();
        } else {
            Expr value = ((Expr.Return) expr).value();
            name = "return";
            parts = value == null ? List.of() : List.of(term(value));
        }
        return make(Term.Kind.STATEMENT, name, parts, place);
    }

    /** Each change of the operator, as in {@code a + b - c}, makes what came before it one operand. */
    private Term chain(Expr.Chain chain) {
        List<Expr.Link> links = chain.links();
        List<Term> run = new ArrayList<>(List.of(term(chain.first())));
        boolean hasRuns = links.get(0).operator().level() != Operator.AMPERSAND.level()
                || links.stream()
                        .allMatch(link -> link.operator() == links.get(0).operator());
        for (int i = 0; i < links.size(); i++) {
            Expr.Link link = links.get(i);
            Term operand = term(link.operand());
            boolean wasCompared = i == 0
                    && link.comparedTruth() != null
                    && (chain.first() instanceof Expr.Group || chain.first() instanceof Expr.Invoke);
            if (run.size() == 1 && !wasCompared && comparesTruth(run.get(0), link.operator(), operand)) {
                operand = operator("+", span(link.operand()), operand);
            }
            run.add(operand);
            // Beside bit_and, & is taken pair by pair, which a run of it is not.
            if (i + 1 == links.size()
                    || links.get(i + 1).operator() != link.operator()
                    || (!hasRuns && link.operator() == Operator.AMPERSAND)) {
                Span place = span(
                        chain.start(),
                        i + 1 == links.size() ? chain.end() : link.operand().end());
                run = new ArrayList<>(List.of(make(Term.Kind.OPERATOR, Spellings.of(link.operator()), run, place)));
            }
        }
        return run.get(0);
    }

    /**
     * In {@code (a > b) = 1} the 1 stands for true, and so it does in a term. In {@code a > b = 1} and
     * {@code (a > b) = (1)} it is a number, which a term shows as {@code +1}.
     */
    private static boolean comparesTruth(Term left, Operator operator, Term right) {
        Operator inner = Spellings.infix(left);
        return operator.level() == Operator.EQUAL.level()
                && (left.kind() == Term.Kind.CALL || (inner != null && inner.compares()))
                && (Terms.formOf(right).value() instanceof Num number
                        && (number.signum() == 0 || number.equals(Num.of(1))));
    }

    private Term index(Expr.Index index) {
        Term target = term(index.target());
        Span place = span(index);
        // A field ends with its name, and an index with its bracket.
        if (index.key().value() instanceof Expr.Literal key && key.end() == index.end()) {
            Term owner = index.isOptional() ? operator(Spellings.OPTIONAL, span(index.target()), target) : target;
            return make(Term.Kind.FIELD, key.value().asString(), List.of(owner), place);
        }
        return make(Term.Kind.INDEX, "[]", List.of(target, position(index.key(), place)), place);
    }

    private Term position(Expr.@Nullable Position position, Span around) {
        if (position == null) {
            return operator(Spellings.OMITTED, around);
        }
        Term value = term(position.value());
        return position.fromEnd() ? operator(Spellings.FROM_END, span(position.value()), value) : value;
    }

    private Term choice(Expr.Choice choice) {
        List<Term> parts = new ArrayList<>();
        for (Expr.Branch branch : choice.branches()) {
            parts.add(term(branch.condition()));
            parts.add(term(branch.value()));
        }
        if (choice.otherwise() != null) {
            parts.add(term(choice.otherwise()));
        }
        return make(Term.Kind.CHOICE, "if", parts, span(choice));
    }

    private Term lambda(Expr.Lambda lambda) {
        List<Term> parts = new ArrayList<>();
        lambda.parameters().forEach(parameter -> parts.add(declare(parameter)));
        parts.add(term(lambda.body()));
        lambda.parameters().forEach(this::release);
        return make(Term.Kind.LAMBDA, "=>", parts, span(lambda));
    }

    private Term declare(Expr.Name name) {
        locals.computeIfAbsent(name.key(), key -> new ArrayDeque<>(1)).push(new Object());
        return variable(name);
    }

    private void release(Expr.Name name) {
        Objects.requireNonNull(locals.get(name.key())).pop();
    }

    private Term variable(Expr.Name name) {
        Deque<Object> declared = locals.get(name.key());
        Object local = declared == null ? null : declared.peek();
        return local == null
                ? make(Term.Kind.VARIABLE, name.spelling(), List.of(), span(name))
                : Terms.local(name.spelling(), local, span(name));
    }

    private static Term operator(String name, Span place, Term... operands) {
        return make(Term.Kind.OPERATOR, name, List.of(operands), place);
    }

    private static Term make(Term.Kind kind, String name, List<Term> parts, Span place) {
        try {
            return Terms.make(TermForm.of(kind, name, parts).at(place));
        } catch (CalculatorException tooDeep) {
            throw Failure.from(tooDeep).at(place);
        }
    }

    private static Span place(Term term) {
        return Span.of(term.place().orElseThrow());
    }

    private Span span(Source.Part part) {
        return tokens.source().span(part);
    }

    private Span span(int start, int end) {
        return tokens.source().span(start, end);
    }
}
