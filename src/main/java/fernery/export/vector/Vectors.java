package fernery.export.vector;

import fernery.compose.Composition;
import fernery.compose.Page;
import fernery.compose.ShapeLimit;
import fernery.figure.Figure;
import fernery.figure.VectorFigure;
import fernery.model.Limits;
import java.util.List;
import java.util.Optional;

/** Decides which pictures an SVG or PDF file stores as vector shapes, and which as pixels. */
final class Vectors {
    /** The most dots of a cloud that are written as individual circles, which keeps the file within 20 MB. */
    private static final double MAX_CIRCLES = 200_000;

    private Vectors() {}

    /**
     * Returns the shapes in view, or empty if the picture must be stored as pixels. Throws if there are too many
     * shapes.
     */
    private static Optional<VectorFigure> of(Composition composition) {
        Optional<VectorFigure> shapes = composition
                .figure()
                .match(new Figure.Cases<Optional<VectorFigure>>(
                        Optional::of,
                        dots -> dots.count() > MAX_CIRCLES ? Optional.empty() : Optional.of(dots),
                        Optional::of,
                        field -> Optional.empty(),
                        flame -> Optional.empty(),
                        montage -> Optional.empty()))
                .map(whole -> whole.preparedFor(composition.viewport().window()));
        shapes.ifPresent(inView -> ShapeLimit.requireAtMostInView(Limits.LISTED_SHAPES, composition, inView));
        return shapes;
    }

    /** Returns the shapes of every panel, so that a figure with too many is rejected before anything is written. */
    static List<Optional<VectorFigure>> of(Page page) {
        return page.panels().stream()
                .map(Page.Panel::composition)
                .map(Vectors::of)
                .toList();
    }
}
