package fernery.family.flame;

import fernery.figure.Affine;
import fernery.figure.ColorCloud;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A map made ready to move many points at once, one variation at a time. */
final class MapKernel {
    private final FlameMap map;
    private final Optional<Step> blur;
    private final List<Step> steps = new ArrayList<>();
    private final boolean hasPost;
    private double linear;

    private static final class Step {
        private final Variation.Formula formula;
        private final double amount;
        private final double[] values;

        Step(FlameMap.Term term) {
            formula = term.variation().formula();
            amount = term.amount();
            values = term.values().stream().mapToDouble(value -> value).toArray();
        }
    }

    /** Points with their tones, as parallel arrays. */
    static final class Points {
        final double[] x = new double[ColorCloud.WALKERS];
        final double[] y = new double[ColorCloud.WALKERS];
        final double[] tones = new double[ColorCloud.WALKERS];
    }

    MapKernel(FlameMap map) {
        this.map = map;
        hasPost = !map.post().equals(Affine.IDENTITY);
        Optional<Step> first = Optional.empty();
        for (FlameMap.Term term : map.terms()) {
            if (term.variation().name().equals("linear")) {
                linear = term.amount();
            } else if (term.variation().name().equals(Variation.PRE_BLUR)) {
                first = Optional.of(new Step(term));
            } else if (term.amount() != 0) {
                steps.add(new Step(term));
            }
        }
        blur = first;
    }

    /** Moves some of the points into the same places of the result. Their own coordinates are used up. */
    void apply(Points points, Points result, int from, int to, VariationInput input) {
        transform(map.affine(), points, from, to);
        if (blur.isPresent()) {
            add(blur.get(), points, points, from, to, input);
        }
        double color = map.tint().color();
        double speed = map.tint().speed();
        for (int i = from; i < to; i++) {
            result.x[i] = linear * points.x[i];
            result.y[i] = linear * points.y[i];
            result.tones[i] = points.tones[i] + speed * (color - points.tones[i]);
        }
        for (Step step : steps) {
            add(step, points, result, from, to, input);
        }
        if (hasPost) {
            transform(map.post(), result, from, to);
        }
    }

    private static void transform(Affine affine, Points points, int from, int to) {
        double[] xs = points.x;
        double[] ys = points.y;
        for (int i = from; i < to; i++) {
            double x = xs[i];
            double y = ys[i];
            xs[i] = affine.x(x, y);
            ys[i] = affine.y(x, y);
        }
    }

    private void add(Step step, Points points, Points sums, int from, int to, VariationInput input) {
        input.w = step.amount;
        input.k = step.values;
        input.affine = map.affine();
        for (int i = from; i < to; i++) {
            input.x = points.x[i];
            input.y = points.y[i];
            step.formula.apply(input);
            sums.x[i] += input.outX;
            sums.y[i] += input.outY;
        }
    }
}
