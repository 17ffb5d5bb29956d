package org.abcalc.core.flat.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.compile.Names.Binding;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.jspecify.annotations.Nullable;

/** Moves values into the registers that they share with those of other ways, all at once. */
final class Transfer {
    private final Flattener flat;
    private final List<Move> moves = new ArrayList<>();

    private record Move(boolean isReference, int to, int from) {}

    Transfer(Flattener flat) {
        this.flat = flat;
    }

    /** Returns new registers for a shape. */
    static Binding allocate(Binding shape, Assembly code) {
        Operand like = shape.operand();
        Operand operand = like.kind() == Kind.NULL
                ? like
                : new Operand(
                        like.kind(),
                        like.scale(),
                        like.kind().isReference() ? code.newReference() : code.newNumber(),
                        like.kind().hasSecond() ? code.newNumber() : 0,
                        like.isNullable() ? code.newNumber() : Operand.ALWAYS,
                        like.origin(),
                        null);
        return new Binding(operand, shape.isPartial() ? code.newNumber() : Operand.ALWAYS, shape.isAssigned());
    }

    /** Adds a variable, which is null if it has no value on this way. */
    void add(@Nullable Binding from, Binding to) {
        Operand target = to.operand();
        if (to.isPartial()) {
            int isSet = from != null && from.isPartial() ? from.isSet() : flat.code.number(from == null ? 0 : 1);
            moves.add(new Move(false, to.isSet(), isSet));
        }
        if (target.kind() == Kind.NULL) {
            return;
        }
        Operand source = from == null ? flat.conversions.empty(target) : flat.conversions.widen(from.operand(), target);
        moves.add(new Move(target.kind().isReference(), target.register(), source.register()));
        if (target.kind().hasSecond()) {
            moves.add(new Move(false, target.second(), source.second()));
        }
        if (target.isNullable()) {
            moves.add(new Move(false, target.presence(), source.presence()));
        }
    }

    void finish() {
        Assembly code = flat.code;
        BitSet overwritten = new BitSet();
        for (Move move : moves) {
            overwritten.set(2 * move.to + (move.isReference ? 1 : 0), move.to != move.from);
        }
        // In a loop that swaps two variables, a source is the target of another move.
        moves.replaceAll(move -> !overwritten.get(2 * move.from + (move.isReference ? 1 : 0))
                ? move
                : new Move(
                        move.isReference,
                        move.to,
                        move.isReference
                                ? code.toReference(Op.MOVE_REFERENCE, move.from)
                                : code.toNumber(Op.MOVE, move.from)));
        for (Move move : moves) {
            if (move.to != move.from) {
                code.add(move.isReference ? Op.MOVE_REFERENCE : Op.MOVE, move.to, move.from);
            }
            if (!move.isReference) {
                code.expect(move.to, code.bound(move.from));
            }
        }
    }
}
