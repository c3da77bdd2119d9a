package fernery.family.flame;

import fernery.geometry.Affine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A {@link FlameMap} prepared for transforming many points at once, one variation at a time. */
final class MapKernel {
    private static final Map<Variation.Formula, FormulaLoop> LOOPS = new ConcurrentHashMap<>();

    private final FlameMap map;
    private final List<Term> steps = new ArrayList<>();
    private final boolean hasPost;

    /**
     * The amount of the linear variation, which {@link #gather} applies at no extra cost. If the map has a step before
     * its sum, this is 0, and the linear variation is an ordinary term.
     */
    private double linear;

    private static final class Term {
        private final Variation.Formula formula;
        private final Variation.Stage stage;
        private final FormulaLoop loop;
        private final double amount;
        private final double[] values;

        Term(FlameMap.Term term) {
            formula = term.variation().formula();
            stage = term.variation().stage();
            loop = LOOPS.computeIfAbsent(formula, absent -> FormulaLoop.copy());
            amount = term.amount();
            values = term.values().stream().mapToDouble(value -> value).toArray();
        }
    }

    MapKernel(FlameMap map) {
        this.map = map;
        hasPost = !map.post().equals(Affine.IDENTITY);
        boolean hasPre =
                map.terms().stream().anyMatch(term -> term.variation().stage().priority() < 0);
        for (FlameMap.Term term : map.terms()) {
            if (term.variation().name().equals("linear") && !hasPre) {
                linear = term.amount();
            } else if (term.amount() != 0) {
                steps.add(new Term(term));
            }
        }
        steps.sort(Comparator.comparingInt(step -> step.stage.priority()));
    }

    /**
     * Applies the map. For each i from {@code from} (inclusive) to {@code to} (exclusive), element i of {@code result}
     * becomes the image of element {@code order[i]} of {@code points}.
     */
    void apply(TonedPoints points, int[] order, TonedPoints result, int from, int to, VariationInput input) {
        gather(points, order, result, input, from, to);
        input.affine = map.affine();
        for (Term step : steps) {
            input.w = step.amount;
            input.k = step.values;
            if (step.stage.priority() > 0) {
                input.load(result.x, result.y, from, to);
            }
            input.applyFormula(step.formula, step.loop, from, to);
            double[] x = step.stage.priority() < 0 ? input.xs : result.x;
            double[] y = step.stage.priority() < 0 ? input.ys : result.y;
            if (step.stage.replaces()) {
                input.copyImages(x, y, from, to);
            } else {
                input.addImages(x, y, from, to);
            }
        }
        if (hasPost) {
            result.transform(map.post(), from, to);
        }
    }

    /**
     * Writes the affinely transformed points to {@code input}, and starts {@code result} with their new tones and the
     * linear variation's contribution.
     */
    private void gather(TonedPoints points, int[] order, TonedPoints result, VariationInput input, int from, int to) {
        Affine affine = map.affine();
        double color = map.tint().color();
        double speed = map.tint().speed();
        for (int i = from; i < to; i++) {
            int before = order[i];
            double x = affine.x(points.x[before], points.y[before]);
            double y = affine.y(points.x[before], points.y[before]);
            double tone = points.tones[before];
            input.xs[i] = x;
            input.ys[i] = y;
            result.x[i] = linear * x;
            result.y[i] = linear * y;
            result.tones[i] = tone + speed * (color - tone);
        }
    }
}
