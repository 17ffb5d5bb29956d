package org.abcalc.core.flat.compile;

import java.lang.invoke.MethodHandle;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.core.flat.code.FlatProgram;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.flat.compile.Names.Binding;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.abcalc.core.host.DataPlace;
import org.abcalc.core.host.Expected;
import org.abcalc.core.host.HostList;
import org.abcalc.core.run.cell.CellRead;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.Index;
import org.abcalc.core.run.node.Slot;
import org.abcalc.core.value.ListValue;
import org.jspecify.annotations.Nullable;

/** Flattens the reading of variables, cells, fields and items. */
final class Reads {
    private final Flattener flat;
    private final Assembly code;

    /** The scopes of the function that is being flattened. */
    int frameScope = Names.FRAME;

    int memoryScope = Names.MEMORY;

    /** The slots that a typed program loads. */
    final Set<Long> loaded = new LinkedHashSet<>();

    Reads(Flattener flat) {
        this.flat = flat;
        this.code = flat.code;
    }

    long placeOf(Slot slot) {
        return Names.place(slot.isLocal() ? frameScope : memoryScope, slot.offset());
    }

    Operand slot(Slot slot) {
        return variable(placeOf(slot), null);
    }

    void loadInAdvance(long place) {
        variable(place, null);
    }

    Operand variable(Fetch fetch) {
        return variable(Names.place(memoryScope, fetch.variable().slot()), fetch);
    }

    private Operand variable(long place, @Nullable Fetch fetch) {
        Binding binding = flat.names.find(place);
        if (binding != null && !binding.isPartial()) {
            return binding.operand();
        }
        Operand value = binding == null
                ? fromOutside(place, fetch)
                : Junction.choose(flat, binding.isSet(), false, binding::operand, () -> fromOutside(place, fetch));
        boolean mayReadAgain = flat.isPart()
                || (!flat.logs()
                        && value.kind() != Kind.VALUE
                        && !flat.request.observations().of(place).wasSearched);
        if (binding == null && mayReadAgain && !flat.loops.isInside()) {
            flat.names.known.put(place, value);
        } else {
            flat.names.bound.put(place, new Binding(value, Operand.ALWAYS, binding != null && binding.isAssigned()));
        }
        return value;
    }

    private Operand fromOutside(long place, @Nullable Fetch fetch) {
        if (Names.scopeOf(place) > Names.FRAME) {
            throw flat.miss();
        }
        if (flat.isPart()) {
            return load(place);
        }
        if (fetch == null || fetch.unknown().isLibrary()) {
            throw flat.miss();
        }
        Profile profile = flat.profile(place);
        Observations.Passing passing =
                flat.isObserving() || profile.wasSearched ? null : flat.request.observations().passing;
        int position = fetch.variable().position();
        boolean mayBeAbsent = profile.wasNull && fetch.mayBeAbsent(flat.settings);
        int object;
        if (passing == Observations.Passing.PLAIN_MAP) {
            object = logged(code.toReference(
                    mayBeAbsent ? Op.ENTRY_OR_NULL : Op.ENTRY,
                    FlatProgram.VARIABLES,
                    code.constant(fetch.variable().name())));
        } else if (passing == Observations.Passing.ARGUMENTS && position >= 0 && position < Op.MOST) {
            object = logged(code.toReference(Op.ARGUMENT, FlatProgram.VARIABLES, position));
        } else if (passing == Observations.Passing.SOURCE && flat.logs() && !mayBeAbsent) {
            object = logged(code.toReference(
                    Op.LOOK_UP,
                    FlatProgram.VARIABLES,
                    code.constant(fetch.variable().name())));
        } else {
            object = code.toReference(Op.FIND, code.constant(fetch));
        }
        DataPlace declared = fetch.declared();
        return declared == null
                ? flat.conversions.take(object, profile, 1)
                : flat.conversions.takeAs(declared, object, profile, null);
    }

    /** Reads a slot of the evaluation. While that is empty, the tree runs, and fetches the variable. */
    private Operand load(long place) {
        Profile profile = flat.profile(place);
        if (!flat.isObserving()) {
            loaded.add(place);
        }
        int offset = (int) place;
        if (Names.scopeOf(place) == Names.FRAME && offset < flat.lessons.arguments) {
            if (!Conversions.isAlwaysDecimal(profile)) {
                flat.lessons.arguments = 0;
                flat.lessons.cannotRecurse = true;
                throw new Detour.Restart();
            }
            return flat.conversions.unpack(offset, profile);
        }
        if (offset >= Op.MOST) {
            throw flat.miss();
        }
        int packed = code.toNumber(Op.LOAD, offset, Names.scopeOf(place));
        flat.statements.declineUnless(packed);
        return flat.conversions.unpack(packed, profile);
    }

    Operand cell(CellRead read) {
        Long place = -1L - read.cell();
        Operand value = flat.names.known.get(place);
        if (value == null) {
            Profile profile = flat.profile(place);
            flat.calls.descend(0, 0, 1);
            int packed = code.toNumber(Op.CELL, code.constant(read));
            flat.calls.descend(0, 0, -1);
            value = flat.conversions.unpack(packed, profile);
            flat.names.known.put(place, value);
        }
        return value;
    }

    Operand shadowed(CellRead.Shadowed own) {
        Binding binding = flat.names.find(placeOf(own.slot()));
        if (binding == null || binding.isPartial()) {
            throw flat.miss();
        }
        return binding.operand();
    }

    Operand field(Field field) {
        Operand target = flat.value(field.target());
        if (target.kind() == Kind.NULL) {
            return target;
        }
        Profile profile = flat.profile(field);
        if (target.kind() != Kind.HOLDER || profile.wasSearched) {
            return flat.result(
                    profile, code.toReference(Op.FIELD, code.constant(field), flat.conversions.toValue(target)));
        }
        Operand holder = flat.conversions.present(target, profile);
        return holder.isNullable()
                ? Junction.choose(
                        flat, holder.presence(), false, () -> fieldOf(holder, field, profile), () -> Operand.NULL)
                : fieldOf(holder, field, profile);
    }

    private Operand fieldOf(Operand holder, Field field, Profile profile) {
        Profile origin = holder.knownOrigin();
        String name = field.name().asString();
        if (origin.type != null) {
            SimpleImmutableEntry<Class<?>, MethodHandle> accessor = origin.accessors.get(
                    flat.request.run().types().secondNames(origin.type).getOrDefault(name, name));
            if (accessor == null || !flat.logs()) {
                throw flat.miss();
            }
            int object = code.toReference(
                    Op.GET, holder.register(), code.constant(accessor.getValue()), code.constant(name));
            return takePart(logged(object), profile, origin, origin.expected.field(name));
        }
        Object path = List.of(holder.register(), name);
        Operand value = flat.names.known.get(path);
        if (value == null) {
            boolean mayBeAbsent = profile.wasNull && (flat.settings.missingAsNull() || origin.expected.declares(name));
            int object = logged(code.toReference(
                    mayBeAbsent ? Op.ENTRY_OR_NULL : Op.ENTRY, holder.register(), code.constant(name)));
            value = takePart(object, profile, origin, origin.expected.field(name));
            // The tree converts the field each time, which may cost steps and makes a new view.
            if (!flat.logs() && !profile.wasConverted && value.kind() != Kind.VALUE) {
                flat.names.known.put(path, value);
            }
        }
        return value;
    }

    Operand index(Index index) {
        Operand whole = flat.value(index.target());
        Operand key = flat.value(index.key());
        Profile profile = flat.profile(index);
        if (!flat.isObserving() && key.isWhole() && !index.fromEnd()) {
            if (whole.is(Kind.LIST)) {
                flat.charge(Index.STEPS_FOR_ITEM);
                return item(whole, key.register(), profile);
            }
            if (whole.constant() instanceof ListValue) {
                flat.charge(Index.STEPS_FOR_ITEM);
                return flat.result(profile, code.toReference(Op.OWN_ITEM, whole.register(), key.register()));
            }
        }
        int target = flat.conversions.toValue(whole);
        return flat.result(
                profile, code.toReference(Op.INDEX, code.constant(index), target, flat.conversions.toValue(key)));
    }

    /** Reads an item of a host's list. */
    Operand item(Operand list, int index, Profile profile) {
        flat.charge(HostList.STEPS_PER_ITEM);
        if (flat.logs()) {
            // The host's code may have made the list longer than the tree knows it.
            code.effect(Op.REQUIRE, code.toNumber(Op.LESS, index, list.second()));
        }
        int object = logged(code.toReference(Op.ITEM, list.register(), index));
        return takePart(
                object, profile, list.knownOrigin(), list.knownOrigin().expected.item());
    }

    /** The place needs no path: what does not fit is a miss, and the tree words the error. */
    private Operand takePart(int object, Profile profile, Profile around, Expected expected) {
        return flat.conversions.takeAs(DataPlace.ofVariable("", expected), object, profile, around);
    }

    int logged(int answer) {
        if (flat.logs()) {
            code.effect(Op.LOG, answer);
        }
        return answer;
    }
}
