package fernery.measure;

import fernery.figure.Figure;
import fernery.figure.VectorFigure;
import fernery.model.Preset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A box-counting estimate of a figure's fractal dimension: the number of boxes that it touches in ever finer grids over
 * its bounding square. The grid sizes are the same at every depth, so the estimate improves as greater depths add
 * detail at their scales. See Kenneth Falconer, <i>Fractal Geometry</i> (1990).
 *
 * @param grids the counts, from the coarsest grid to the finest
 * @param similarity the similarity dimension, if it is known
 */
public record BoxCount(List<Grid> grids, OptionalDouble similarity) {
    /** The number of boxes along a side of the coarsest grid. Fewer would measure the outline and not the detail. */
    private static final int COARSEST = 16;

    /** The count for one grid of {@code side} by {@code side} boxes, of which the figure touches {@code touched}. */
    public record Grid(int side, int touched) {}

    /**
     * Builds a preset's figure and counts its boxes, which is slow. Returns empty for a field, a solid, a flame, an
     * empty drawing or too few dots, and for a drawing whose parts overlap so heavily that counting would take too
     * long.
     */
    public static Optional<BoxCount> of(Preset preset) {
        return Measurement.bare(preset)
                .match(new Figure.Cases<>(
                        drawing -> of(drawing, false),
                        dots -> of(dots, true),
                        solid -> Optional.empty(),
                        field -> Optional.empty(),
                        flame -> Optional.empty(),
                        montage -> Optional.empty()));
    }

    private static Optional<BoxCount> of(VectorFigure drawing, boolean randomOrder) {
        if (drawing.bounds().isEmpty()) {
            return Optional.empty();
        }
        return BoxPen.touched(drawing, randomOrder)
                .filter(boxes -> !boxes.isEmpty())
                // Drop grids with fewer than three dots per touched box. They would count the dots, and not the figure
                // that the dots sample.
                .map(boxes -> grids(boxes).stream()
                        .filter(grid -> drawing.shapeType() != VectorFigure.ShapeType.DOTS
                                || 3.0 * grid.touched() <= drawing.count())
                        .toList())
                .filter(grids -> grids.size() > 1)
                .map(grids -> new BoxCount(grids, drawing.dimension()));
    }

    private static List<Grid> grids(BitSet finest) {
        List<Grid> grids = new ArrayList<>();
        for (int side = COARSEST; side <= BoxPen.SIDE; side *= 2) {
            int merged = BoxPen.SIDE / side;
            BitSet boxes = new BitSet();
            finest.stream()
                    .forEach(box -> boxes.set(box / BoxPen.SIDE / merged * BoxPen.SIDE + box % BoxPen.SIDE / merged));
            grids.add(new Grid(side, boxes.cardinality()));
        }
        return List.copyOf(grids);
    }

    /** Returns the estimated dimension: the slope of the least-squares line of log(touched) against log(side). */
    public double dimension() {
        double side = meanLog(Grid::side);
        double covariance = grids.stream()
                .mapToDouble(grid -> (Math.log(grid.side()) - side)
                        * Math.log((double) grid.touched() / grids.get(0).touched()))
                .sum();
        return covariance
                / grids.stream()
                        .mapToDouble(grid -> Math.pow(Math.log(grid.side()) - side, 2))
                        .sum();
    }

    /** Returns the number of touched boxes that the least-squares line predicts for a grid with this side. */
    public double fitted(int side) {
        return Math.exp(meanLog(Grid::touched) + dimension() * (Math.log(side) - meanLog(Grid::side)));
    }

    private double meanLog(ToDoubleFunction<Grid> number) {
        return grids.stream().mapToDouble(number).map(Math::log).average().orElse(0);
    }
}
