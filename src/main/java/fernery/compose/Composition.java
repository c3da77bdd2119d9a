package fernery.compose;

import fernery.figure.FieldView;
import fernery.figure.Figure;
import fernery.model.Framing;
import fernery.model.FramingSummary;
import fernery.model.LevelOfDetail;
import fernery.model.Limits;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.render.FigureRenderer;
import fernery.render.PreviewPolicy;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** A still preset prepared for one picture: its figure is built, and its view and size are resolved. */
public final class Composition {
    private final Preset preset;
    private final Figure figure;
    private final Framing framing;
    private final Viewport viewport;

    /** The size that the view was fitted to. A resampled picture has another, whose aspect ratio is rounded. */
    private final Size framedSize;

    private final Optional<MotionBlur> blur;

    private Composition(Preset preset, Figure figure, Framing framing, Viewport viewport, Size framedSize) {
        this(preset, figure, framing, viewport, framedSize, Optional.empty());
    }

    private Composition(
            Preset preset,
            Figure figure,
            Framing framing,
            Viewport viewport,
            Size framedSize,
            Optional<MotionBlur> blur) {
        this.blur = blur;
        this.preset = preset;
        this.figure = figure;
        this.framing = framing;
        this.viewport = viewport;
        this.framedSize = framedSize;
    }

    /**
     * Builds and frames a preset's figure at the given size, which may be slow. Throws an {@code InputException} if the
     * preset is invalid or exceeds a limit.
     */
    public static Composition of(Preset preset, Size size) {
        return of(preset, framing -> size);
    }

    /** Builds and frames a preset's figure like {@link #of(Preset, Size)}, at a size that suits the figure's shape. */
    public static Composition of(Preset preset) {
        return of(preset, Framing::naturalSize);
    }

    private static Composition of(Preset preset, Function<Framing, Size> size) {
        Figure figure = preset.checked().figure();
        Framing framing = new Framing(preset, figure);
        Size chosen = size.apply(framing);
        return new Composition(preset, figure, framing, framing.viewport(chosen), chosen);
    }

    /** Returns a composition with the same figure and view at another size in pixels. */
    public Composition resampled(Size size) {
        return new Composition(preset, figure, framing, new Viewport(size, viewport.view()), framedSize);
    }

    /** Returns a composition of this figure with the framing and viewport of {@code other}. */
    Composition seenAs(Composition other) {
        return new Composition(preset, figure, other.framing, other.viewport, other.framedSize);
    }

    /** Returns a composition whose {@link #painter} blurs it. */
    Composition with(MotionBlur motion) {
        return new Composition(preset, figure, framing, viewport, framedSize, Optional.of(motion));
    }

    public Optional<MotionBlur> blur() {
        return blur;
    }

    public Preset preset() {
        return preset;
    }

    public Figure figure() {
        return figure;
    }

    public Framing framing() {
        return framing;
    }

    FramingSummary framingSummary() {
        return framing.summary(framedSize);
    }

    public Viewport viewport() {
        return viewport;
    }

    public Size size() {
        return viewport.size();
    }

    public FieldView fieldView() {
        return framing.fieldView(viewport);
    }

    public PreviewPolicy previewPolicy() {
        return FigureRenderer.of(figure).previewPolicy();
    }

    /**
     * Returns the framed figure with no shapes merged into splats, as a vector file needs it. This calls
     * {@link #prepare}, so it may be slow, and it does not apply the limit on work.
     */
    public FramedFigure withoutSplats() {
        return framed(prepare(share -> {}), 0);
    }

    /**
     * Returns the figure prepared for this view. This does the slow work that must come before the first pixel, such as
     * computing a reference orbit, and reports its progress from 0 to 1.
     */
    public Figure prepare(DoubleConsumer progress) {
        return FigureRenderer.of(figure).prepared(fieldView(), progress);
    }

    /**
     * Returns the framed figure for rasterising, simplified if needed to stay within the limit on work. Where parts
     * overlap heavily, the coarseness is raised first. If that is not enough, the extra detail added for the zoom is
     * reduced. If the work is still too great, this throws an {@code InputException}.
     */
    public FramedFigure forPixels() {
        FigureRenderer.of(figure).check(size(), preset.family().workload(preset.settings()));
        LevelOfDetail detail = preset.levelOfDetail();
        double magnification =
                detail.followsZoom() ? detail.magnification(framing.bounds().extent()) : 1;
        Figure shown = prepare(share -> {});
        OptionalDouble coarseness = FigureRenderer.of(shown).coarseness(viewport);
        while (coarseness.isEmpty() && magnification > 1) {
            magnification = Math.max(1, Math.pow(magnification, 0.6) / 2);
            shown = preset.figure(LevelOfDetail.magnified(magnification));
            coarseness = FigureRenderer.of(shown).coarseness(viewport);
        }
        if (coarseness.isEmpty()) {
            throw ShapeLimit.refusal(Limits.VISITS, preset, shown.shapes().orElseThrow());
        }
        return framed(shown, coarseness.getAsDouble());
    }

    /** Returns a painter of the whole picture, with its text and any motion blur. */
    public Painter painter(Renderer renderer) {
        FramedFigure sharp = forPixels();
        return blur.map(motion -> motion.painter(sharp, renderer)).orElseGet(() -> renderer.painter(sharp));
    }

    /**
     * Returns how many pictures are painted and averaged for this one, which without motion blur is 1. This may be
     * slow.
     */
    public int moments(Renderer renderer) {
        return blur.map(motion -> motion.pictures(forPixels(), renderer)).orElse(1);
    }

    public Frame render(Renderer renderer) {
        return renderer.whole(painter(renderer), size());
    }

    private FramedFigure framed(Figure shown, double coarseness) {
        return new FramedFigure(
                framing.withDistantScenery(preset.settings()),
                shown,
                viewport,
                framing.sceneryBounds(),
                framing.sceneryLevel(),
                coarseness,
                preset.get(Style.CAPTION) ? Caption.of(preset).toString() : "");
    }
}
