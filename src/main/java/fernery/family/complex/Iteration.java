package fernery.family.complex;

import fernery.figure.Field;
import fernery.formula.Block;
import fernery.formula.Complex;
import fernery.formula.Formula;
import java.util.Optional;

/**
 * The levels of an iterated formula at one whole depth.
 *
 * @param c the fixed c of a Julia set; if absent, each point is c and z starts at 0
 * @param value {@code modulus}, whose level is -|z|; {@code survival}; or {@code escape}, which is infinite inside
 */
record Iteration(Formula formula, Optional<Complex> c, int depth, String value) implements Field.Source {
    /** Far enough out for the smooth count to be smooth. */
    private static final double BAILOUT = 256;

    @Override
    public void levels(double[] x, double[] y, double[] levels) {
        Block points = new Block(x, y);
        Block start = c.isPresent() ? new Block(x.clone(), y.clone()) : new Block(x.length);
        Block constants = c.map(fixed -> Block.filled(x.length, fixed)).orElse(points);
        if (value.equals("escape")) {
            escape(new Orbits(formula, start, constants, depth, BAILOUT), points, levels);
            return;
        }
        Orbits orbits = new Orbits(formula, start, constants, depth, Double.POSITIVE_INFINITY);
        orbits.run(formula.degree().isPresent());
        boolean survival = value.equals("survival");
        for (int i = 0; i < levels.length; i++) {
            levels[i] = survival ? orbits.steps[i] - (orbits.isBounded(i) ? 0 : 1) : -orbits.z.modulus(i);
        }
    }

    private void escape(Orbits orbits, Block points, double[] levels) {
        if (c.isEmpty() && formula.isQuadratic()) {
            for (int i = 0; i < levels.length; i++) {
                orbits.steps[i] = isInMainBulbs(points.re[i], points.im[i]) ? depth : 0;
            }
        }
        double degree = formula.degree().orElse(0);
        orbits.run(degree >= 2);
        double perLog = 1 / Math.log(Math.max(2, degree));
        double atBailout = Math.log(Math.log(BAILOUT * BAILOUT));
        for (int i = 0; i < levels.length; i++) {
            if (orbits.isBounded(i)) {
                levels[i] = Double.POSITIVE_INFINITY;
            } else {
                // How much of the last iteration was spent beyond the bailout: each multiplies log|z| by the degree.
                double beyond = (Math.log(Math.log(orbits.z.squaredModulus(i))) - atBailout) * perLog;
                levels[i] = Math.max(0, orbits.steps[i] - (beyond < 1 ? beyond : 1));
            }
        }
    }

    /** Whether c lies in the Mandelbrot set's cardioid or its largest disc, where iterating would only confirm it. */
    private static boolean isInMainBulbs(double x, double y) {
        double q = (x - 0.25) * (x - 0.25) + y * y;
        return q * (q + x - 0.25) < y * y / 4 || (x + 1) * (x + 1) + y * y < 1.0 / 16;
    }
}
