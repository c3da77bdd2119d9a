package fernery.family.complex;

import fernery.formula.Complex;

/**
 * Several steps of δ ← 2Zδ + δ² + δc as one: δ ← Aδ · p(δ / 2^scale) + Bδc, where p(t) = 1 + c₁t + c₂t² + ….
 *
 * <p>With p = 1 this is the bilinear approximation, which holds only while |δ| < ε|Z| at every step. The series carries
 * it on until δ is nearly as large as Z, and that last stretch is most of a pixel's time.
 *
 * @param scale about log₂ of the δ that would grow as large as Z at some step
 * @param radiusOfC log₂ of the greatest δc whose products with δ and itself may be left out
 */
record StepRun(WideComplex a, WideComplex b, Series p, double scale, double radiusOfC) {
    /** log₂ ε. A run errs as if the pixel had moved by 2⁻²⁴ of its distance from the reference. */
    private static final int EPSILON = -24;

    /** δ stays below 2^this times Z, so no pixel would have rebased or escaped within a run. */
    private static final int MARGIN = -2;

    /** The step at this Z, which is not zero, since a reference orbit would end there. */
    static StepRun of(WideComplex z) {

        Complex first = WideComplex.of(1, 0, (int) Math.floor(z.log2()))
                .over(z.doubled())
                .rounded();
        return new StepRun(z.doubled(), WideComplex.ONE, Series.linear(first), z.log2(), 0);
    }

    int wholeScale() {
        return (int) Math.floor(scale);
    }

    /** This run and then another: A = A′A, B = A′B + B′, and p = p · p′(Aδp / 2^scale′). */
    StepRun then(StepRun next) {
        double both = Math.min(scale, next.scale - a.log2());
        int whole = (int) Math.floor(both);
        Complex ratio = a.times(WideComplex.of(1, 0, whole - next.wholeScale())).rounded();
        return new StepRun(
                next.a.times(a),
                next.a.times(b).plus(next.b),
                p.scaled(WideComplex.powerOfTwo(whole - wholeScale())).followedBy(ratio, next.p),
                both,
                Math.min(Math.min(radiusOfC, next.radiusOfC), next.scale + EPSILON - b.log2()));
    }

    /** log₂ of the greatest δ for which the first term that is left out stays below ε. */
    double radius() {
        return Math.min(scale + MARGIN, wholeScale() + p.log2Radius() + (double) EPSILON / Series.ORDER);
    }
}
