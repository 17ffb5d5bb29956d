package org.abcalc.core.check;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.schema.DeclaredType;
import org.abcalc.core.syntax.Expr;

/** Follows {@code record.field} and {@code list[i]}, and reports the fields that a record does not have. */
final class FieldReads {
    private final KindAnalysis analysis;
    private final ShapeRules rules;

    /** The reads in functions that found their field in some call, and those that missed it in some call. */
    private final Set<Expr> found = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Expr> missed = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The keys of the names that the text looks for with {@code in}. */
    private final Set<String> tested = new HashSet<>();

    /** The offset of the field's name whose record is asked for, or -1. */
    int watchedOffset = -1;

    /** The shape of that record, in all calls. */
    Shape watched = Shape.NONE;

    FieldReads(KindAnalysis analysis, ShapeRules rules) {
        this.analysis = analysis;
        this.rules = rules;
    }

    void noteTested(String name) {
        tested.add(Names.key(name));
    }

    Shape read(Expr.Index index, Shape target, Shape key, KindWalker at) {
        Expr written = index.key().value();
        if (written.start() == watchedOffset && at.body.outsider() == null) {
            watched = rules.join(watched, target);
        }
        rules.readWhole(key);
        String name = ShapeAnalysis.text(written);
        int offset = ShapeAnalysis.offset(written, at);
        Shape part = name == null ? rules.part(target, offset) : rules.field(target, name, offset);
        if (part == null) {
            return name != null && KindSet.has(target.kinds, KindSet.RECORD)
                    ? missing(index, name, target, at)
                    : Shape.NULL;
        }
        if (at.body.isCalled()
                && at.body.purpose() != WalkedBody.Purpose.INSPECT
                && found.add(index)
                && missed.contains(index)) {
            analysis.learn();
        }
        // With ?., a field that only some of the forms have may be missing.
        boolean mayBeNull =
                KindSet.has(target.kinds | key.kinds, KindSet.NULL) || (index.isOptional() && !isOneRecord(target));
        return readable(part, written, at).or(mayBeNull ? KindSet.NULL : KindSet.NONE);
    }

    private static boolean isOneRecord(Shape shape) {
        return shape.forms.size() == 1
                && shape.forms.iterator().next() instanceof Shape.Declared declared
                && declared.type() instanceof DeclaredType.Fields;
    }

    /** Warns if a value is an object that the calculator cannot read, and goes on without knowing its shape. */
    Shape readable(Shape shape, Expr read, KindWalker at) {
        if (shape.forms.size() == 1
                && shape.plainKinds != KindSet.ANY
                && shape.forms.iterator().next() instanceof Shape.Declared declared
                && declared.type() instanceof DeclaredType.Unlisted unlisted
                && !unlisted.admitsRecords()) {
            at.warn(
                    at.span(read),
                    () -> Failure.type(Message.of("warning.unlisted-type")
                            .with("type", unlisted.type().getName())));
            return Shape.ANY;
        }
        return shape;
    }

    private Shape missing(Expr.Index index, String name, Shape record, KindWalker at) {
        Reachability paths = analysis.paths;
        boolean mayHaveMore = record.forms.stream()
                .anyMatch(form -> form instanceof Shape.Declared declared
                        && declared.type() instanceof DeclaredType.Fields fields
                        && fields.mayHaveMore());
        boolean fails = at.body.purpose() == WalkedBody.Purpose.RUN
                && paths.guards == 0
                && !index.isOptional()
                && !mayHaveMore
                && (paths.isCertain() || !tested.contains(Names.key(name)));
        // A function may take several types of record, and choose by some test which fields to read.
        missed.add(index);
        boolean isExcused = found.contains(index) && !(fails && paths.isCertain());
        if (!isExcused && (fails || at.body.outsider() == null)) {
            Span place = at.span(Expr.ungrouped(index.key().value()));
            at.report(place, "field", fails, () -> unknown(name, place, record, index.isOptional()));
        }
        return mayHaveMore ? Shape.ANY : Shape.NULL;
    }

    private Failure unknown(String name, Span place, Shape record, boolean isOptional) {
        List<String> names = of(record, rules)
                .map(KnownField::name)
                .limit(VariableAnalysis.MOST_CANDIDATES)
                .toList();
        String nearest = Names.nearest(name, names);
        Message unknown = isOptional
                ? Message.of("warning.absent-field").with("name", Names.shorten(name))
                : Message.of("name.unknown-field").with("name", Names.shorten(name));
        if (nearest == null) {
            return Failure.name(names.isEmpty() ? unknown : unknown.then(listing(names)));
        }
        Failure failure = Failure.name(unknown.then(Names.suggestion(nearest)));
        String text = place.text();
        boolean isName = text.startsWith("[") || Names.isPlain(text);
        if (isName && NameSpelling.canBeWritten(nearest)) {
            return failure.fixedBy(place.replacedBy(Misuse.written(nearest)));
        }
        boolean needsEscapes = nearest.chars().anyMatch(c -> c == '"' || c == '\\' || c < ' ');
        return isName || needsEscapes ? failure : failure.fixedBy(place.replacedBy('"' + nearest + '"'));
    }

    private static Message listing(List<String> names) {
        int most = 8;
        List<Message> shown = names.stream()
                .distinct()
                .limit(most + 1)
                .map(name -> Message.of("text.quoted").with("text", Names.shorten(name)))
                .toList();
        return shown.size() > most
                ? Message.of("advice.first-fields").with("fields", shown.subList(0, most))
                : Message.of("advice.all-fields").with("fields", shown);
    }

    /** Returns the fields that some form of a shape is known to have. */
    static Stream<KnownField> of(Shape record, ShapeRules rules) {
        return record.forms.stream().flatMap(form -> {
            if (form instanceof Shape.MadeRecord made) {
                return made.fields().values().stream()
                        .map(field -> new KnownField(field.name(), "", () -> field.value().kinds));
            }
            if (form instanceof Shape.Declared declared && declared.type() instanceof DeclaredType.Fields fields) {
                return fields.all().stream()
                        .map(field -> new KnownField(
                                field.name(),
                                field.description(),
                                () -> rules.declared(field.type().get()).kinds));
            }
            return Stream.empty();
        });
    }
}
