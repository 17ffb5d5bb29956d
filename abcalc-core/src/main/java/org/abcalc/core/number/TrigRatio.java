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
    enum Part {
        SINE,
        COSINE,
        ONE;

        <T> T pick(T sine, T cosine, T one) {
            return this == SINE ? sine : this == COSINE ? cosine : one;
        }
    }

    final Part top;
    final Part bottom;

    TrigRatio(Part top, Part bottom) {
        this.top = top;
        this.bottom = bottom;
    }

    boolean uses(Part part) {
        return top == part || bottom == part;
    }

    /** Whether, for a tiny x, the circular function is a little nearer to zero than x or 1/x. */
    boolean fallsShortNearZero() {
        return this == SINE || this == COTANGENT;
    }

    Estimate of(Estimate sine, Estimate cosine) {
        Estimate above = top.pick(sine, cosine, Estimate.ONE);
        return bottom == Part.ONE ? above : above.over(bottom.pick(sine, cosine, Estimate.ONE));
    }
}
