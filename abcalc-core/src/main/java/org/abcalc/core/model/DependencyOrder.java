package org.abcalc.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;

/** Orders cells so that each comes after those that it uses, and finds the circles that prevent it. */
final class DependencyOrder {
    /** Circles may overlap, so after these the search reports no more than one name for each cell. */
    private static final int NAMES_IN_CIRCLES = 1000;

    private static final int UNSEEN = 0;
    private static final int DONE = -1;

    /** The cells that were reached. In a circle, one comes before a cell that it uses. */
    final int[] order;

    /** The cells of each circle. Each uses the next, and the last uses the first. */
    final List<int[]> circles = new ArrayList<>();

    /** Follows the uses of each root in turn, without recursion. */
    DependencyOrder(int[] roots, int[][] uses) {
        int[] finished = new int[uses.length];
        int count = 0;
        int[] path = new int[uses.length];
        int[] followed = new int[uses.length];
        // For a cell on the path, its position there plus one.
        int[] state = new int[uses.length];
        long room = NAMES_IN_CIRCLES + (long) uses.length;
        for (int root : roots) {
            int depth = 0;
            if (state[root] == UNSEEN) {
                path[depth++] = root;
                state[root] = depth;
            }
            while (depth > 0) {
                int cell = path[depth - 1];
                if (followed[cell] == uses[cell].length) {
                    state[cell] = DONE;
                    finished[count++] = cell;
                    depth--;
                    continue;
                }
                int used = uses[cell][followed[cell]++];
                if (state[used] == UNSEEN) {
                    path[depth++] = used;
                    state[used] = depth;
                } else if (state[used] != DONE && room > 0) {
                    circles.add(Arrays.copyOfRange(path, state[used] - 1, depth));
                    room -= depth - state[used] + 1;
                }
            }
        }
        this.order = Arrays.copyOf(finished, count);
    }

    /** Returns the failure that shows a whole circle. */
    static Failure failure(int[] circle, IntFunction<String> nameOfCell) {
        String first = Names.shorten(nameOfCell.apply(circle[0]));
        if (circle.length == 1) {
            return Failure.name(Message.of("model.uses-itself").with("name", first));
        }
        StringBuilder names = new StringBuilder();
        for (int cell : circle) {
            names.append(Names.shorten(nameOfCell.apply(cell))).append(" → ");
        }
        return Failure.name(
                Message.of("model.circle").with("circle", names.append(first).toString()));
    }
}
