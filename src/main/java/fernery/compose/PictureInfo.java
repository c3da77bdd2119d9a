package fernery.compose;

import fernery.figure.Figure;
import fernery.model.FramingSummary;
import fernery.model.Viewport;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known about a picture besides its pixels. It is plain data, so a stored picture can be shown without building
 * its figure.
 *
 * @param summary text for the status line, such as "1,023 segments · dimension 1.26"
 * @param iterations the iteration limit used for a field in this view, or 0 for a drawing
 * @param ownIterations the iteration limit before the zoom raised it
 * @param hasShapes whether the figure is made of shapes, which a zoom can add to
 * @param perPixel as in {@link fernery.render.PreviewPolicy}
 */
public record PictureInfo(
        Viewport viewport,
        FramingSummary framing,
        String summary,
        List<Figure.Fact> facts,
        double iterations,
        double ownIterations,
        boolean hasShapes,
        boolean perPixel) {
    /** Describes a composition. This {@linkplain Composition#prepare prepares} it, so it may be slow. */
    public static PictureInfo of(Composition composition) {
        return of(composition, composition.prepare(share -> {}).iterations());
    }

    public static PictureInfo of(Composition composition, double iterations) {
        Figure figure = composition.figure();
        List<String> parts = new ArrayList<>();
        figure.shapes().ifPresent(shapes -> parts.add(shapes.counted()));
        figure.dimension().ifPresent(dimension -> parts.add("dimension " + Numbers.rounded(dimension, 3)));
        return new PictureInfo(
                composition.viewport(),
                composition.framingSummary(),
                String.join("  ·  ", parts),
                figure.facts(),
                iterations,
                figure.iterations(),
                figure.shapes().isPresent(),
                composition.previewPolicy().perPixel());
    }
}
