package fernery.benchmark;

import fernery.compose.Composition;
import fernery.family.brownian.StepByStep;
import fernery.figure.Drawing;
import fernery.render.Renderer;
import fernery.text.Numbers;
import java.util.Arrays;
import java.util.List;

/** Brownian trees, each run with a seed of its own so that none is already simulated. */
final class Simulations {
    private static final int RUNS = 9;

    private Simulations() {}

    static List<Row> rows() throws Exception {
        Renderer renderer = new Renderer();
        double[] ours = new double[RUNS + 1];
        double[] theirs = new double[RUNS + 1];
        double tree = Measure.median(RUNS, run -> {
            Composition composition = Composition.of(Measure.preset("brownian-tree-1", "seed=" + run), Measure.FULL_HD);
            composition.render(renderer);
            ours[run] = ((Drawing) composition.figure()).count();
        });
        double walk = Measure.median(
                RUNS,
                run -> theirs[run] =
                        StepByStep.cluster("lost", 400, 15_000, run).size());
        String cells = " (" + Numbers.count(Arrays.stream(ours).average().orElseThrow()) + " and "
                + Numbers.count(Arrays.stream(theirs).average().orElseThrow()) + " cells on average)";
        double small = Measure.median(
                5,
                run -> Composition.of(Measure.preset("dla-coral", "seed=" + run), Measure.FULL_HD)
                        .render(renderer));
        double large = Measure.median(
                3,
                run -> Composition.of(Measure.preset("dla-coral", "particles=1000000", "seed=1" + run), Measure.FULL_HD)
                        .render(renderer));
        return List.of(
                Row.faster("`brownian-tree-1`, against single steps" + cells, tree, walk, 5),
                Row.atMost("`dla`, 1,000,000 particles, against 100,000", large, small, 15));
    }
}
