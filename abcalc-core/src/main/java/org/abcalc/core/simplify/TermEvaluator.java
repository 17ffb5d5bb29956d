package org.abcalc.core.simplify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.Term;
import org.abcalc.Value;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.error.Source;
import org.abcalc.core.host.HostRecord;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.input.MapInputs;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.run.Frame;
import org.abcalc.core.term.Literals;
import org.abcalc.core.term.Spellings;
import org.abcalc.core.term.TermTexts;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** Evaluates parts of a term with the engine itself. Together they get the steps of one evaluation. */
final class TermEvaluator {
    /** Bounds the text that is compiled, since the parts of what fails are tried again, level by level. */
    private static final int TEXTS_WORTH_OF_COMPILING = 4;

    private static final int LEAST_CHARS = 1 << 20;
    private static final int CHARS_PER_COMPILATION = 20;

    private final Environment environment;
    private final Compilation compilation;
    private final Inputs inputs;
    private final Map<String, Optional<Written>> variables = new HashMap<>();
    private long stepsLeft;
    private long charsToCompile;
    private long charsToWrite;

    /** The term of a value, and the length of its text. */
    private record Written(Term term, int length) {}

    TermEvaluator(Environment environment, HostNames names, Map<String, ?> known) {
        Settings settings = environment.settings();
        this.environment = environment;
        this.compilation = new Compilation(environment).hostedBy(names).withoutFolding();
        this.inputs = new MapInputs(known);
        this.stepsLeft = settings.maxSteps();
        this.charsToCompile = (long) TEXTS_WORTH_OF_COMPILING * Math.max(settings.maxTextLength(), LEAST_CHARS);
        this.charsToWrite = settings.maxTextLength();
    }

    /** Returns the term of a term's value, or null if it fails, costs too much or cannot be written back. */
    @Nullable
    Term evaluate(Term term) {
        compilation.checkpoint();
        Written written;
        if (term.kind() == Term.Kind.VARIABLE) {
            // Known variables are put in even when the steps have run out.
            written = variables
                    .computeIfAbsent(
                            term.name(),
                            name -> Optional.ofNullable(
                                    attempt(term, environment.settings().maxSteps())))
                    .orElse(null);
        } else {
            written = stepsLeft > 0 && charsToCompile > 0 ? attempt(term, stepsLeft) : null;
        }
        if (written == null || written.length > charsToWrite) {
            return null;
        }
        charsToWrite -= written.length;
        return written.term;
    }

    private @Nullable Written attempt(Term term, long steps) {
        Frame frame = new Frame(environment.runSettings(), 0, inputs);
        frame.restart(steps, 0, 0);
        try {
            // In braces, since a whole text may turn a blank into 0.
            String text = TermTexts.forEngine(environment, Term.statement(Spellings.BLOCK, term));
            charsToCompile -= text.length() + CHARS_PER_COMPILATION;
            Value value = compilation
                    .link(compilation.parse(new Source(text, null)), List.of(), null)
                    .runIn(frame);
            Value copy = Copier.detach(value, frame);
            if (!copy.isExact() || holdsObject(value, frame)) {
                return null;
            }
            Sizes.chargeFor(copy, frame);
            Term literal = Literals.termOf(copy);
            charsToCompile -= Sizes.of(copy) / Long.BYTES;
            return new Written(literal, TermTexts.print(environment, literal).length());
        } catch (CalculatorException leftForTheRun) {
            compilation.checkpoint();
            return null;
        } finally {
            stepsLeft -= steps - Math.max(0, frame.stepsLeft());
        }
    }

    /** A bean or a Java record is more than its fields: the host's functions can ask for the object. */
    private static boolean holdsObject(Value value, Frame frame) {
        if (value instanceof ListValue list) {
            for (int i = 0; i < list.size(); i++) {
                if (holdsObject(list.get(i), frame)) {
                    return true;
                }
            }
        } else if (value instanceof RecordValue record) {
            return record.bean() != null
                    || (record instanceof HostRecord view && !(view.source() instanceof Map<?, ?>))
                    || record.names().stream().anyMatch(name -> holdsObject(record.field(name, frame), frame));
        }
        return false;
    }

    /** Returns what a term means as a condition, or null if it is no value or is none that a condition takes. */
    @Nullable
    Boolean truthOf(Term term) {
        try {
            return term.kind() == Term.Kind.VALUE ? Kinds.isTrue(term.value(), environment.newContext()) : null;
        } catch (CalculatorException leftForTheRun) {
            return null;
        }
    }
}
