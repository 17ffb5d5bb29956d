package org.abcalc.core.flat.compile;

/** The ways in which flattening leaves a piece of the tree early. */
abstract sealed class Detour extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Detour() {
        super(null, null, false, false);
    }

    /** No run gets past this point: it has jumped, or it misses. */
    static final class DeadEnd extends Detour {
        private static final long serialVersionUID = 1L;
    }

    /** The quicker form that was being tried does not work here. */
    static final class Rejected extends Detour {
        private static final long serialVersionUID = 1L;
    }

    /** Something has come up that earlier instructions should have known. */
    static final class Restart extends Detour {
        private static final long serialVersionUID = 1L;
    }

    /** The region gets no program. */
    static final class TooLarge extends Detour {
        private static final long serialVersionUID = 1L;
    }
}
