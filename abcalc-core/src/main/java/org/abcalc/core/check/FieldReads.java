package org.abcalc.core.check;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.KnownField;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.check.shape.ShapeRules;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.operator.Column;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.NameSpelling;
import org.abcalc.core.schema.DeclaredType;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Text;

/** Follows {@code record.field} and {@code list[i]}, and reports the fields that a record does not have. */
final class FieldReads {
    private final KindAnalysis analysis;
    private final ShapeRules rules;

    /** The reads in functions that found their field in some call, and those that missed it in some call. */
    private final Set<Expr> found = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Expr> missed = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The keys of the names that the text looks for with {@code in}. */
    private final Set<String> tested = new HashSet<>();

    /** For completion: the offset of the field's name whose record is wanted, or -1. */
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

    Shape read(Expr.Index index, Shape target, Shape key, WalkedBody at) {
        Expr written = index.key().value();
        if (written.start() == watchedOffset && at.outsideCall() == null) {
            watched = rules.join(watched, target);
        }
        rules.readWhole(key);
        String name = ShapeAnalysis.text(written);
        int offset = at.offset(written);
        Shape part = name == null
                ? rules.part(target, offset)
                : rules.field(target, name, offset, index.isOptional() ? KindSet.NULL : KindSet.NONE);
        if (part == null) {
            return name == null ? Shape.NULL : absent(index, name, target, at);
        }
        if (at.isCalled()
                && at.purpose() != WalkedBody.Purpose.ANY_CALL
                && found.add(index)
                && missed.contains(index)) {
            analysis.needAnotherPass();
        }
        // With ?., a field that only some of the forms have may be missing.
        boolean mayBeNull = KindSet.has(target.kinds | key.kinds, KindSet.NULL)
                || (index.isOptional() && !(target.declaredType() instanceof DeclaredType.Fields));
        return readable(part, written, at).or(mayBeNull ? KindSet.NULL : KindSet.NONE);
    }

    /** Warns if a value is an object that the calculator cannot read, and goes on without knowing its shape. */
    Shape readable(Shape shape, Expr read, WalkedBody at) {
        Class<?> unreadable = shape.unreadableClass();
        if (unreadable != null) {
            at.warn(
                    at.span(read),
                    () -> Failure.type(Message.of("warning.unlisted-type").with("type", unreadable.getName())));
            return Shape.ANY;
        }
        return shape;
    }

    private Shape absent(Expr.Index index, String name, Shape target, WalkedBody at) {
        if (KindSet.has(target.kinds, KindSet.RECORD)) {
            return missing(index, name, target, at);
        }
        Shape items = rules.innermostItems(target);
        if (KindSet.has(items.kinds, KindSet.RECORD)) {
            return rules.listOf(missing(index, name, items, at));
        }
        int kinds = items.kinds & ~KindSet.NULL;
        if (kinds == KindSet.NONE) {
            return Shape.NULL;
        }
        Message complaint =
                Column.lacksFields(new Text(name), KindSet.members(kinds).get(0));
        // Only an empty list escapes this.
        at.mismatch(
                at.span(index.key().value()), !KindSet.has(target.kinds, ~KindSet.LIST), () -> Failure.type(complaint));
        return rules.listOf(Shape.NULL);
    }

    private Shape missing(Expr.Index index, String name, Shape record, WalkedBody at) {
        Reachability flow = analysis.flow;
        boolean mayHaveMore = record.mayHaveMoreFields();
        boolean fails = at.purpose() == WalkedBody.Purpose.RUN
                && flow.catchers == 0
                && !index.isOptional()
                && !mayHaveMore
                && (flow.isCertain() || !tested.contains(Names.key(name)));
        // A function may take several types of record, and choose by some test which fields to read.
        missed.add(index);
        boolean isExcused = found.contains(index) && !(fails && flow.isCertain());
        if (!isExcused && (fails || at.outsideCall() == null)) {
            Span place = at.span(Expr.ungrouped(index.key().value()));
            at.report(place, "field", fails, () -> unknown(name, place, record, index.isOptional()));
        }
        return mayHaveMore ? Shape.ANY : Shape.NULL;
    }

    private Failure unknown(String name, Span place, Shape record, boolean isOptional) {
        List<String> names = rules.fieldsOf(record)
                .map(KnownField::name)
                .limit(VariableAnalysis.MOST_CANDIDATES)
                .toList();
        String nearest = Names.nearest(name, names);
        Message unknown = isOptional
                ? Message.of("warning.absent-field").with("name", Names.shorten(name))
                : Message.of("name.unknown-field").with("name", Names.shorten(name));
        for (String longer : names) {
            // A sign has cut the name short, as in r.my-field.
            Source source = place.source();
            if (longer.length() > place.length()
                    && !Names.isPlain(longer)
                    && NameSpelling.canBeWritten(longer)
                    && source.text().regionMatches(true, place.offset(), longer, 0, longer.length())) {
                return Failure.name(unknown.then(
                                Message.of("advice.field-in-brackets").with("name", Names.shorten(longer))))
                        .fixedBy(source.span(place.offset(), place.offset() + longer.length())
                                .replacedBy(Misuse.written(longer)));
            }
        }
        if (nearest == null && name.equalsIgnoreCase("length")) {
            return Failure.name(unknown.then(Message.of("advice.length")));
        }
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
}
