package fernery.render.frame;

import fernery.color.Colors;
import fernery.figure.Figure;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that the renderer is given for one picture.
 *
 * @param settings the source of the style: background, scenery, title and samples
 * @param fitted the rectangle that the view shows when it is fitted to the figure, in figure units
 * @param level the y coordinate from which a solid's horizon is measured: 0, unless a following camera has shifted
 * @param coarseness how much small detail is skipped, as {@link ViewportCuller} defines it
 * @param caption the text under the figure, or an empty string
 */
public record FramedFigure(
        Settings settings,
        Figure figure,
        Viewport viewport,
        Bounds fitted,
        double level,
        double coarseness,
        String caption) {
    /** The maximum width of a line of text, as a fraction of the picture's width. */
    private static final double WIDEST = 0.92;

    public Size size() {
        return viewport.size();
    }

    public FramedFigure with(Figure other) {
        return new FramedFigure(settings, other, viewport, fitted, level, coarseness, caption);
    }

    /** Returns a copy with another viewport. */
    public FramedFigure seenIn(Viewport other) {
        return new FramedFigure(settings, figure, other, fitted, level, coarseness, caption);
    }

    /** Returns a copy with no title or caption, in which the figure keeps its place. */
    public FramedFigure unlettered() {
        return new FramedFigure(settings.without(Style.TITLE), figure, viewport, fitted, level, coarseness, "");
    }

    /** Returns a copy with a transparent background and no scenery, title or caption. */
    public FramedFigure bare() {
        Settings bare = settings.with(Style.BACKGROUND, Colors.TRANSPARENT)
                .without(Style.TITLE)
                .without(Style.STARS)
                .without(Style.MOON);
        return new FramedFigure(bare, figure, viewport, fitted, level, coarseness, "");
    }

    /**
     * Returns the title and the caption, omitting either if it is empty. The caption lies on a translucent patch of the
     * background colour, so that it stays legible over the figure.
     */
    public List<Lettering> lettering() {
        double side = size().shorter();
        double width = size().width();
        int color = Style.textColor(settings);
        int plate = Colors.faded(settings.get(Style.BACKGROUND), 0.8);
        return Stream.of(
                        Lettering.fitted(
                                        settings.get(Style.TITLE),
                                        true,
                                        0.042 * side,
                                        new Point(width / 2, 0.085 * side),
                                        WIDEST * width,
                                        color)
                                .map(line -> settings.get(Style.TITLE_PLATE) ? line.withBackground(plate) : line),
                        Lettering.fitted(
                                        caption,
                                        false,
                                        0.036 * side,
                                        new Point(width / 2, size().height() - 0.05 * side),
                                        WIDEST * width,
                                        color)
                                .map(line -> line.withBackground(plate)))
                .flatMap(Optional::stream)
                .toList();
    }
}
