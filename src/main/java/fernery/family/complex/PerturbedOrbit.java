package fernery.family.complex;

/**
 * Follows one pixel after another as its difference from a reference orbit: z = Zₘ + δ, where δ ← (2Zₘ + δ)δ + δc.
 * It is for one thread.
 *
 * <p>Where |z| < |δ|, or the reference ends, it rebases as Zhuoran proposed: δ becomes z and m becomes 0. That keeps δ
 * the smaller of the two, so no digits cancel and there are no glitches.
 */
final class PerturbedOrbit {
    /** From 2^this up, δ and its square are ordinary doubles. Below, δ keeps an exponent of its own. */
    private static final int ORDINARY = -400;

    /** Bits by which δ may grow or shrink before its exponent is brought up to date. */
    private static final int DRIFT = 32;

    private static final double ORDINARY_SQUARED = Math.scalb(1.0, 2 * ORDINARY);
    private static final double BAILOUT_SQUARED = SmoothEscape.BAILOUT * SmoothEscape.BAILOUT;

    /** Below 2^this of a run's scale, its series is 1. */
    private static final int LINEAR = -40;

    /** Two iterates this close, for their size, are one point of a cycle. Even the slowest escape moves further. */
    private static final double SAME = 0x1p-40;

    private final SkipTable table;
    private final double[] reference;
    private final int end;
    private final int limit;
    private final boolean skips;

    private WideComplex dc = WideComplex.ZERO;

    /** δ is (x + y i) · 2^exponent. */
    private double x;

    private double y;
    private int exponent;
    private int m;
    private int n;

    /** NaN until the pixel is known to escape or to stay. */
    private double level;

    private int rebases;
    private double savedX;
    private double savedY;
    private int savedExponent;
    private long steps;

    PerturbedOrbit(SkipTable table, int limit, boolean skips) {
        this.table = table;
        reference = table.orbit.points();
        end = table.orbit.end();
        this.limit = limit;
        this.skips = skips;
    }

    /** The steps taken for all pixels so far, in which a skipped run counts once. */
    long steps() {
        return steps;
    }

    /** The smooth count for c = C + δc, or infinity if it does not escape. */
    double level(WideComplex difference) {
        dc = difference;
        set(dc);
        m = 1;
        n = 1;
        rebases = 0;
        savedX = Double.NaN;
        level = Double.NaN;
        while (Double.isNaN(level) && n <= limit) {
            int run = skips ? table.longestRun(m, exponent, dc.exponent()) : 0;
            if (run > 0) {
                skip(run);
            } else if (exponent >= ORDINARY) {
                iterate();
            } else if (m == end || table.orbit.isTiny(m)) {
                stepNearZero();
            } else {
                iterateLinearly();
            }
        }
        return Double.isNaN(level) ? Double.POSITIVE_INFINITY : level;
    }

    /** δ ← Aδp + Bδc. */
    private void skip(int run) {
        double[] parts = table.coefficients[run];
        int[] exponents = table.exponents[run];
        int index = (m - 1) >> run;
        int at = SkipTable.DOUBLES * index;
        int size = exponent - exponents[SkipTable.INTS * index + 2];
        if (size > LINEAR) {
            multiplyBySeries(parts, at + 4, WideComplex.powerOfTwo(size));
        }
        int first = exponent + exponents[SkipTable.INTS * index];
        int second = dc.exponent() + exponents[SkipTable.INTS * index + 1];
        int top = Math.max(first, second);
        double p = WideComplex.powerOfTwo(first - top);
        double q = WideComplex.powerOfTwo(second - top);
        set(WideComplex.of(
                (parts[at] * x - parts[at + 1] * y) * p + (parts[at + 2] * dc.re() - parts[at + 3] * dc.im()) * q,
                (parts[at] * y + parts[at + 1] * x) * p + (parts[at + 2] * dc.im() + parts[at + 3] * dc.re()) * q,
                top));
        advance(1 << run);
    }

    /** Horner's rule, at t = δ's digits times this factor. */
    private void multiplyBySeries(double[] terms, int first, double factor) {
        double tx = x * factor;
        double ty = y * factor;
        double sumX = 0;
        double sumY = 0;
        for (int i = Series.STORED - 2; i >= 0; i -= 2) {
            double re = sumX + terms[first + i];
            double im = sumY + terms[first + i + 1];
            sumX = re * tx - im * ty;
            sumY = re * ty + im * tx;
        }
        double next = x + x * sumX - y * sumY;
        y += x * sumY + y * sumX;
        x = next;
    }

    private void advance(int count) {
        m += count;
        n += count;
        steps++;
    }

    private void set(WideComplex delta) {
        x = delta.re();
        y = delta.im();
        exponent = delta.exponent();
    }

    /** One whole step, where Z is too small for doubles or the reference ends. */
    private void stepNearZero() {
        WideComplex delta = new WideComplex(x, y, exponent);
        WideComplex z = table.orbit.at(m).plus(delta);
        if (m > 0 && (m == end || z.log2() < delta.log2())) {
            set(z);
            m = 0;
            level = repeats(x, y, exponent) ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            set(z.plus(table.orbit.at(m)).times(delta).plus(dc));
            advance(1);
        }
    }

    /** Where δ is too small for doubles and Z is not, δ² is nothing. So these steps need only δ's digits, at one exponent. */
    private void iterateLinearly() {
        int common = Math.max(exponent, dc.exponent());
        double cx = dc.re() * WideComplex.powerOfTwo(dc.exponent() - common);
        double cy = dc.im() * WideComplex.powerOfTwo(dc.exponent() - common);
        double dx = x * WideComplex.powerOfTwo(exponent - common);
        double dy = y * WideComplex.powerOfTwo(exponent - common);
        int mask = skips ? (1 << table.lowestLevel) - 1 : 0;
        do {
            double next = 2 * (reference[2 * m] * dx - reference[2 * m + 1] * dy) + cx;
            dy = 2 * (reference[2 * m] * dy + reference[2 * m + 1] * dx) + cy;
            dx = next;
            advance(1);
        } while (m < end
                && (m & mask) != 1
                && !table.orbit.isTiny(m)
                && Math.abs(WideComplex.exponentOf(dx, dy)) < DRIFT);
        set(WideComplex.of(dx, dy, common));
    }

    /** Takes steps in doubles until the pixel is decided, or δ is small enough for a run or too small for doubles. */
    private void iterate() {
        double[] orbit = reference;
        double cx = dc.re() * WideComplex.powerOfTwo(dc.exponent());
        double cy = dc.im() * WideComplex.powerOfTwo(dc.exponent());
        double dx = x * WideComplex.powerOfTwo(exponent);
        double dy = y * WideComplex.powerOfTwo(exponent);
        int mask = skips ? (1 << table.lowestLevel) - 1 : 0;
        int at = m;
        int count = n;
        for (; count <= limit; count++, at++) {
            double refX = orbit[2 * at];
            double refY = orbit[2 * at + 1];
            double zx = refX + dx;
            double zy = refY + dy;
            double zz = zx * zx + zy * zy;
            double dd = dx * dx + dy * dy;
            if (zz >= BAILOUT_SQUARED) {
                level = SmoothEscape.QUADRATIC.level(count, zz, 1);
                break;
            } else if (zz < dd || at == end) {
                if (repeats(zx, zy, 0)) {
                    level = Double.POSITIVE_INFINITY;
                    break;
                }
                dx = zx;
                dy = zy;
                dd = zz;
                refX = 0;
                refY = 0;
                at = 0;
            }
            if (dd < ORDINARY_SQUARED || ((at & mask) == 1 && dd < table.reach[at >> table.lowestLevel] && count > n)) {
                break;
            }
            double sumX = refX + zx;
            double sumY = refY + zy;
            double next = sumX * dx - sumY * dy + cx;
            dy = sumX * dy + sumY * dx + cy;
            dx = next;
        }
        steps += count - n;
        m = at;
        n = count;
        set(WideComplex.of(dx, dy, 0));
    }

    /** Brent's cycle detection, on the iterates at which the pixel rebases. */
    private boolean repeats(double zx, double zy, int scale) {
        if (scale == savedExponent
                && Math.abs(zx - savedX) + Math.abs(zy - savedY) <= SAME * (Math.abs(zx) + Math.abs(zy))) {
            return true;
        }
        if (Integer.bitCount(++rebases) == 1) {
            savedX = zx;
            savedY = zy;
            savedExponent = scale;
        }
        return false;
    }
}
