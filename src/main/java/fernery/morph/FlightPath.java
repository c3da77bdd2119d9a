package fernery.morph;

import fernery.geometry.ExactPoint;
import fernery.math.Smoothstep;
import fernery.model.Size;
import fernery.model.View;
import fernery.text.Decimal;

/**
 * The path on which a camera zooms out, pans and zooms in again at a steady perceived speed. See van Wijk and Nuij,
 * "Smooth and efficient zooming and panning" (2003), whose symbols are used here with ρ² = 2. Widths and distances are
 * kept as natural logarithms, so the path works at any depth.
 */
final class FlightPath implements CameraPath {
    private static final double LN2 = Math.log(2);

    /** The length of path, on either side of its widest view, over which the figure's numbers and colours change. */
    private static final double BLEND_REACH = 2.5;

    /** Views whose centres are closer than this share of the narrower one are taken to be that far apart. */
    private static final double LOG_NEAREST = Math.log(1e-6);

    private final View from;
    private final View to;

    /** The logarithm of the picture's shorter side, in widths. That side counts as w, so both ends show at the top. */
    private final double logShorter;

    private final double logDistance;

    /** The paper's r₀ and r₁. Along the path r rises evenly from one to the other, and is 0 at the widest view. */
    private final double start;

    private final double end;

    FlightPath(View from, View to, Size size) {
        this.from = from;
        this.to = to;
        logShorter = Math.log((double) size.shorter() / size.width());
        Decimal across = to.exactCenter().x().minus(from.exactCenter().x());
        Decimal up = to.exactCenter().y().minus(from.exactCenter().y());
        Decimal squared = across.times(across).plus(up.times(up));
        double nearest = Math.min(logSide(from), logSide(to)) + LOG_NEAREST;
        logDistance = squared.equals(Decimal.ZERO) ? nearest : Math.max(nearest, squared.log2() * LN2 / 2);
        start = -parameter(logSide(from), logSide(to));
        end = parameter(logSide(to), logSide(from));
    }

    private double logSide(View view) {
        return view.exactWidth().log2() * LN2 + logShorter;
    }

    /** Returns asinh b, where b = (other² − own² + 4u²) / (4 · own · u) for two widths and the distance u. */
    private double parameter(double own, double other) {
        double largest = Math.max(Math.max(own, other), logDistance);
        double numerator = Math.exp(2 * (other - largest))
                - Math.exp(2 * (own - largest))
                + 4 * Math.exp(2 * (logDistance - largest));
        double logB = Math.log(Math.abs(numerator) / 4) + 2 * largest - own - logDistance;
        double b = Math.exp(logB);
        return Math.copySign(logB > 20 ? logB + LN2 : Math.log1p(b + b * b / (1 + Math.hypot(1, b))), numerator);
    }

    /** Returns the path's length, as the number of doublings of a plain zoom that would feel as long. */
    double octaves() {
        return (end - start) / LN2;
    }

    private double parameterAt(double travelled) {
        return start + travelled * (end - start);
    }

    /** The camera stays within about one width of the end whose side of the widest view it is on. */
    @Override
    public boolean isNearStart(double travelled) {
        return parameterAt(travelled) < 0;
    }

    @Override
    public View at(double travelled) {
        boolean outward = isNearStart(travelled);
        View near = outward ? from : to;
        double here = parameterAt(travelled);
        double there = outward ? start : end;
        // w = w₀ cosh r₀ / cosh r, and u = w₀ sinh |r − r₀| / (2 cosh r).
        double logRatio = logCosh(there) - logCosh(here);
        double gone = Math.abs(here - there);
        double logSinh = gone + Math.log(-Math.expm1(-2 * gone) / 2);
        double logShare = logSide(near) + logSinh - LN2 - logCosh(here) - logDistance;
        ExactPoint center = gone > 0
                ? near.exactCenter()
                        .toward((outward ? to : from).exactCenter(), Decimal.ofLog2(Math.min(0, logShare) / LN2))
                : near.exactCenter();
        return new View(
                center,
                near.exactWidth().times(Decimal.ofLog2(logRatio / LN2)),
                CameraPath.rotation(from, to, travelled));
    }

    private static double logCosh(double value) {
        return Math.abs(value) + Math.log1p(Math.exp(-2 * Math.abs(value))) - LN2;
    }

    /** Blends around the widest view, since a deep view shows nothing with the other end's iterations or constant. */
    @Override
    public double blendAt(double travelled) {
        if (end - start <= 2 * BLEND_REACH) {
            return travelled;
        }
        double first = Math.max(start, Math.min(end - 2 * BLEND_REACH, -BLEND_REACH));
        return Smoothstep.between(first, first + 2 * BLEND_REACH, parameterAt(travelled));
    }
}
