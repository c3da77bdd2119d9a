package fernery.morph;

import fernery.color.Palette;
import fernery.compose.Composition;
import fernery.geometry.ExactPoint;
import fernery.math.Smoothstep;
import fernery.model.Family;
import fernery.model.Framing;
import fernery.model.MapBlend;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.View;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import fernery.render.Renderer;
import fernery.render.frame.Painter;
import fernery.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A morph whose every frame is a true figure of the two ends' family, with blended settings. Where the ends differ in
 * a key that cannot be blended, such as a colour mapping, the same figure is drawn both ways and these are dissolved.
 */
final class BlendedFigures implements Morph {
    /** The part of the blend over which two ways of drawing the figure are dissolved. */
    private static final double DISSOLVE_START = 0.25;

    private static final double DISSOLVE_END = 0.75;
    private static final double HANDOVER = 0.1;

    /** A blend that is drawn in another way takes over more slowly, and stands still for most of that time. */
    private static final double RESTYLED_HANDOVER = 0.17;

    private static final double RESTYLED_REST = 0.11;

    /** The share of the way by which a palette's last colour changes sides later than its first. */
    private static final double COLOR_LAG = 0.12;

    /** The number of frames that are checked, or measured for the camera, before the first is drawn. */
    private static final int TRIALS = 16;

    private final Still from;
    private final Still to;
    private final Glide glide;
    private final Contrast contrast;
    private final Optional<MapBlend> maps;
    private final CameraPath camera;

    private BlendedFigures(Still from, Still to, Optional<MapBlend> maps) {
        this.from = from;
        this.to = to;
        this.maps = maps;
        contrast = new Contrast(from, to);
        glide = new Glide(from.preset, to.preset);
        IntStream.range(1, TRIALS)
                .forEach(trial ->
                        preset((double) trial / TRIALS, 2 * trial < TRIALS).checked());
        View start = from.composition().viewport().view();
        View end = to.composition().viewport().view();
        DoubleFunction<View> fitted = fraction -> Composition.of(preset(fraction, fraction < 0.5), from.size)
                .viewport()
                .view();
        boolean placed = maps.isEmpty()
                && Stream.of(from, to)
                        .allMatch(still ->
                                Framing.explicitView(still.preset.settings()).isPresent());
        camera = flies() || placed
                ? new FlightPath(start, end, from.size)
                : new FittedCamera(start, end, isSteady(fitted) ? fitted : FittedCamera.smoothed(fitted, TRIALS));
    }

    /** Returns the morph of two stills, unless their settings cannot be blended or some blend of them is invalid. */
    static Optional<Morph> of(Still from, Still to) {
        Family family = from.preset.family();
        Optional<MapBlend> maps = family.equals(to.preset.family()) && !isCloseUp(from) && !isCloseUp(to)
                ? family.blend(from.preset.settings(), to.preset.settings())
                : Optional.empty();
        return maps.isPresent() || Glide.connects(from.preset, to.preset)
                ? InputException.attempt(() -> new BlendedFigures(from, to, maps))
                : Optional.empty();
    }

    private static boolean isCloseUp(Still still) {
        return ViewKeys.isCloseUp(still.preset.settings());
    }

    /** A flame's bounds come from random points, and an IFS's jump where parts that are rarely visited begin to count. */
    private boolean isSteady(DoubleFunction<View> fitted) {
        return hasShapes() && (maps.isEmpty() || FittedCamera.isSmooth(fitted));
    }

    private boolean hasShapes() {
        return from.composition().figure().shapes().isPresent();
    }

    /** Returns whether the blend is drawn in another way than its ends may be, as copies of a shape are by dots. */
    private boolean isRestyled() {
        return maps.isPresent() && hasShapes();
    }

    private boolean flies() {
        return from.isField() || isCloseUp(from) || isCloseUp(to);
    }

    /** Returns the blend with a fitted view, as one end would draw it. */
    private Preset preset(double fraction, boolean ofStart) {
        Family family = from.preset.family();
        Settings look =
                glide.at(fraction, ofStart, maps.isPresent() ? family.allParameters() : from.preset.parameters());
        Preset blend = Preset.of(
                "", family, maps.map(own -> own.at(fraction, look, ofStart)).orElse(look));
        if (from.isField() || !contrast.inverts()) {
            return blend;
        }
        List<Integer> colors = blend.get(Style.PALETTE).colors();
        // The colours cross the background's lightness one after another, so that some of the figure always shows.
        double lag = colors.size() > 1 ? COLOR_LAG * 4 * fraction * (1 - fraction) : 0;
        return blend.with(
                Style.PALETTE,
                Palette.of(IntStream.range(0, colors.size())
                        .mapToObj(i -> contrast.at(fraction, lag * (i / Math.max(1.0, colors.size() - 1) - 0.5))
                                .applyAsInt(colors.get(i)))
                        .toList()));
    }

    @Override
    public Painter painter(double progress, Renderer renderer) {
        double rest = isRestyled() ? RESTYLED_REST : 0;
        double travelled = Smoothstep.between(rest, 1 - rest, progress);
        double fraction = camera.blendAt(travelled);
        Viewport viewport = new Viewport(from.size, camera.at(travelled));
        // Frames that share an anchor share a deep zoom's reference orbit.
        ExactPoint anchor = (camera.isNearStart(travelled) ? from : to)
                .composition()
                .fieldView()
                .anchor();
        Function<Preset, Painter> painter = preset -> renderer.painter(Composition.of(
                        preset.with(ViewKeys.showing(preset.settings(), viewport, anchor)
                                .with(ViewKeys.ROTATION, viewport.rotation())),
                        from.size)
                .forPixels());
        double share = Smoothstep.between(DISSOLVE_START, DISSOLVE_END, fraction);
        Preset first = preset(fraction, share < 1);
        Preset second = share > 0 && share < 1 ? preset(fraction, false) : first;
        return first.equals(second)
                ? painter.apply(first)
                : new Mixer(from.size.width(), renderer.workers())
                        .mixed(painter.apply(first), painter.apply(second), share);
    }

    /** A flight needs none: it starts on the exact view, and may be far from it a moment later. */
    @Override
    public double handover(Still end) {
        return flies() ? 0 : isRestyled() ? RESTYLED_HANDOVER : HANDOVER;
    }

    @Override
    public Morphs.Kind kind() {
        return maps.isPresent() ? Morphs.Kind.MAPS : flies() ? Morphs.Kind.FLIGHT : Morphs.Kind.GLIDE;
    }
}
