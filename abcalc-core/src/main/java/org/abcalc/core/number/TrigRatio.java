package org.abcalc.core.number;

/** The six circular functions, and their hyperbolic namesakes, each as a quotient of the sine, the cosine and 1. */
public enum TrigRatio {
    /** The sine. */
    SINE(Part.SINE, Part.ONE),
    /** The cosine. */
    COSINE(Part.COSINE, Part.ONE),
    /** The sine over the cosine. */
    TANGENT(Part.SINE, Part.COSINE),
    /** The cosine over the sine. */
    COTANGENT(Part.COSINE, Part.SINE),
    /** One over the cosine. */
    SECANT(Part.ONE, Part.COSINE),
    /** One over the sine. */
    COSECANT(Part.ONE, Part.SINE);

    /** What stands above or below the line. */
    public enum Part {
        /** The sine. */
        SINE,
        /** The cosine. */
        COSINE,
        /** The number 1. */
        ONE;

        /** Returns the argument that this part names. */
        public <T> T pick(T sine, T cosine, T one) {
            return this == SINE ? sine : this == COSINE ? cosine : one;
        }
    }

    /** What stands above the line. */
    public final Part top;

    /** What stands below the line. */
    public final Part bottom;

    TrigRatio(Part top, Part bottom) {
        this.top = top;
        this.bottom = bottom;
    }

    /** Tells whether a part stands above or below the line. */
    public boolean uses(Part part) {
        return top == part || bottom == part;
    }

    /** Whether, for a tiny x, the circular function is a little nearer to zero than x or 1/x. */
    public boolean fallsShortNearZero() {
        return this == SINE || this == COTANGENT;
    }

    Estimate of(Estimate sine, Estimate cosine) {
        Estimate above = top.pick(sine, cosine, Estimate.ONE);
        return bottom == Part.ONE ? above : above.over(bottom.pick(sine, cosine, Estimate.ONE));
    }
}
