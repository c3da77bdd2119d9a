package fernery.compose;

import fernery.color.Colors;
import fernery.concurrent.ParallelFor;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Capability;
import fernery.model.Crop;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.ViewKeys;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the crop that keeps, in a picture of another shape, all of a figure that the window shows. It looks at small
 * pictures, because a flame's or a field's bounds say where to look but not where the figure ends.
 */
public final class WholeFigure {
    private static final double PROBE_PIXELS = 60_000;

    /** The number of evenly spaced times at which an animation is looked at, besides its end. */
    private static final int TIMES = 12;

    /**
     * A pixel is part of the figure if a channel differs by this much from the background or, in a field, from its
     * neighbour.
     */
    private static final int CONTRAST = 32;

    /** The share of the figure's pixels that may be lost on each side, so that stray points do not count. */
    private static final double STRAYS = 0.0005;

    /** The room that is left around a figure which had to be moved, as a share of its longer side. */
    private static final double MARGIN = 0.03;

    private WholeFigure() {}

    /** Returns the crop, which changes nothing if the figure is whole already. This may be slow. */
    public static Crop crop(FrameSource source, Size window, Size size) {
        double height = (double) size.height() / size.width();
        Bounds picture = Bounds.around(Point.ORIGIN, 1, height);
        List<Preset> frames = IntStream.rangeClosed(0, TIMES)
                .mapToObj(step -> source.presetAt((double) step / TIMES))
                .distinct()
                .toList();
        // A zoom is meant to leave the figure's edges behind, so only its widest view counts.
        ToDoubleFunction<Preset> octaves =
                frame -> ViewKeys.roughWidth(frame.settings()).log2();
        double widest = frames.stream().mapToDouble(octaves).max().orElseThrow();
        Bounds seen = frames.stream()
                .filter(frame -> octaves.applyAsDouble(frame) >= widest)
                .map(frame -> seen(frame, window.within(PROBE_PIXELS), size))
                .reduce(Bounds.EMPTY, Bounds::union);
        // The small pictures' shape is rounded to whole pixels.
        if (seen.isEmpty() || picture.widened(0.005 * picture.extent()).contains(seen)) {
            return Crop.NONE;
        }
        Bounds wanted = seen.widened(MARGIN * seen.extent());
        double scale = Math.max(1, Math.max(wanted.width(), wanted.height() / height));
        return new Crop(
                new Point(
                        leastShift(wanted.left(), wanted.right(), scale),
                        leastShift(wanted.bottom(), wanted.top(), scale * height)),
                1 / scale);
    }

    /** Returns the least move of a span of this length, centred on 0, that makes it hold an interval. */
    private static double leastShift(double from, double to, double length) {
        return Math.max(to - length / 2, Math.min(0, from + length / 2));
    }

    /** Returns what the window shows of a frame's figure, in widths of the other picture from its middle, with y up. */
    private static Bounds seen(Preset frame, Size window, Size size) {
        boolean fittedShapes = ViewKeys.isFitted(frame.settings())
                && frame.family().capabilities().contains(Capability.VECTORS);
        // A close-up has no whole figure to keep, and may be very slow.
        if (fittedShapes || ViewKeys.isCloseUp(frame.settings()) || !frame.honours(ViewKeys.ROTATION)) {
            return Bounds.EMPTY;
        }
        Composition shown = Composition.of(frame.with(frame.family().motionPreview(frame.settings())), window);
        Bounds place = shown.framing().viewport(size).placeOf(shown.viewport());
        if (new Bounds(0, 0, size.width(), size.height()).contains(place)) {
            return Bounds.EMPTY;
        }
        Frame picture =
                Renderer.uncached(ParallelFor.cores()).render(shown.forPixels().bare());
        double scale = place.width() / window.width();
        Bounds ink = ink(picture, frame.family().isField());
        // A field that runs off the window, as Newton's basins do, is not whole there either.
        boolean endless =
                frame.family().isField() && !new Bounds(2, 1, window.width() - 1, window.height() - 1).contains(ink);
        return ink.isEmpty() || endless
                ? Bounds.EMPTY
                : ink.transformed(Affine.scale(scale, scale)
                        .then(Affine.shift(place.left() - size.width() / 2.0, place.bottom() - size.height() / 2.0))
                        .then(Affine.scale(1.0 / size.width(), -1.0 / size.width())));
    }

    /** Returns the bounds of the figure in a picture that has no background, in pixels. */
    private static Bounds ink(Frame picture, boolean field) {
        int width = picture.size().width();
        int[] pixels = picture.pixels();
        int[] inked = IntStream.range(0, pixels.length)
                .filter(i -> Colors.channelDistance(
                                pixels[i], field ? pixels[i % width > 0 ? i - 1 : i] : Colors.TRANSPARENT)
                        >= CONTRAST)
                .toArray();
        if (inked.length == 0) {
            return Bounds.EMPTY;
        }
        int[] columns = Arrays.stream(inked).map(i -> i % width).sorted().toArray();
        int first = (int) (STRAYS * inked.length);
        int last = inked.length - 1 - first;
        return new Bounds(
                columns[first],
                Math.floorDiv(inked[first], width),
                columns[last] + 1,
                Math.floorDiv(inked[last], width) + 1);
    }
}
