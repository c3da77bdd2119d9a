package fernery.render;

import fernery.figure.Bounds;
import fernery.figure.Figure;
import fernery.model.Preset;
import fernery.model.Size;

/** A still preset made ready for one picture: its figure, and the part of the plane that shows. */
public final class Composition {
    private final Preset preset;
    private final Figure figure;
    private final Framing framing;
    private final Viewport viewport;

    private Composition(Preset preset, Figure figure, Framing framing, Size size) {
        this.preset = preset;
        this.figure = figure;
        this.framing = framing;
        this.viewport = framing.viewport(size);
    }

    /** Builds the figure, which may be slow and may refuse. */
    public static Composition of(Preset preset, Size size) {
        Figure figure = figureOf(preset);
        return new Composition(preset, figure, new Framing(preset, figure), size);
    }

    /** The scene at a size that suits the figure's shape. */
    public static Composition of(Preset preset) {
        Figure figure = figureOf(preset);
        Framing framing = new Framing(preset, figure);
        return new Composition(preset, figure, framing, framing.naturalSize());
    }

    private static Figure figureOf(Preset preset) {
        return preset.checked().family().figure(preset.settings());
    }

    /** The same figure in another picture. */
    public Composition resized(Size size) {
        return new Composition(preset, figure, framing, size);
    }

    public Preset preset() {
        return preset;
    }

    public Figure figure() {
        return figure;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Size size() {
        return viewport.size();
    }

    /** The rectangle that a fitted view shows. While a tree grows, that is its final size. */
    public Bounds fitted() {
        return framing.bounds();
    }

    /** The view's width at which doubles run out, and zooming in must stop. */
    public double narrowest() {
        return framing.narrowest(viewport.center());
    }
}
