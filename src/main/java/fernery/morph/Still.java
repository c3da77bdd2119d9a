package fernery.morph;

import fernery.compose.Composition;
import fernery.concurrent.Lazy;
import fernery.concurrent.ParallelFor;
import fernery.memory.Cache;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Renderer;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import fernery.render.scenery.Scenery;
import java.util.function.Supplier;

/** One end of a transition: a still preset at a size, whose picture and backdrop are kept for all the frames. */
final class Still {
    /** A picture with more pixels than this is not kept, but painted again band by band. */
    static final int MAX_STORED_PIXELS = 3840 * 2160;

    /** The renderer of transitions. A still is painted on every core, since all the frames are waiting for it. */
    static final Renderer RENDERER = Renderer.uncached(ParallelFor.cores());

    private static final Cache<Key, Still> STILLS = new Cache<>(6, (key, still) -> still.figureBytes);
    private static final Cache<Key, int[]> PICTURES =
            new Cache<>(6, (key, pixels) -> (long) Integer.BYTES * pixels.length);
    private static final Cache<Key, int[]> BACKDROPS =
            new Cache<>(4, (key, pixels) -> (long) Integer.BYTES * pixels.length);

    final Preset preset;
    final Size size;

    private final Composition composition;
    private final Lazy<FramedFigure> framed;
    private final long figureBytes;

    private record Key(Preset preset, Size size) {}

    private Still(Key key) {
        preset = key.preset();
        size = key.size();
        composition = Composition.of(preset, size);
        framed = new Lazy<>(composition::forPixels);
        figureBytes = composition.figure().bytes(1);
    }

    /** Builds and frames a preset's figure, which may be slow. */
    static Still of(Preset preset, Size size) {
        return STILLS.get(new Key(preset, size), Still::new);
    }

    /** Returns this still, reduced to so many pixels if it has more. */
    Still within(double pixels) {
        return of(preset, size.scaled(Math.min(1, Math.sqrt(pixels / size.pixels()))));
    }

    Composition composition() {
        return composition;
    }

    FramedFigure framed() {
        return framed.get();
    }

    /** Returns whether the figure is a field, which covers its whole picture. */
    boolean isField() {
        return preset.family().isField();
    }

    int background() {
        return preset.get(Style.BACKGROUND);
    }

    /** Returns a painter of the picture without its text. The first call renders it. */
    Painter picture() {
        return stored(PICTURES, () -> RENDERER.painter(framed().unlettered()));
    }

    /** Returns a painter of the background and scenery. */
    Painter backdrop() {
        return hasScenery()
                ? stored(BACKDROPS, () -> RENDERER.backdrop(framed()))
                : Mixer.flat(background(), size.width());
    }

    boolean hasScenery() {
        return !Scenery.of(framed()).isEmpty();
    }

    private Painter stored(Cache<Key, int[]> cache, Supplier<Painter> painter) {
        if (size.pixels() > MAX_STORED_PIXELS) {
            return painter.get();
        }
        int[] whole = cache.get(
                new Key(preset, size),
                key -> RENDERER.whole(painter.get(), size).pixels());
        return (top, rows, pixels) -> System.arraycopy(whole, top * size.width(), pixels, 0, rows * size.width());
    }
}
