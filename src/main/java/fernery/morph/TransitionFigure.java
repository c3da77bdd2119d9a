package fernery.morph;

import fernery.concurrent.ParallelFor;
import fernery.figure.Figure;
import fernery.figure.Montage;
import fernery.math.Smoothstep;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Lettering;
import fernery.render.frame.Painter;
import fernery.render.raster.BandPainter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One frame of a transition. A morph's own picture may differ a little from the figures that it joins, so near either
 * end it is dissolved into that figure's exact picture. The titles and captions fade out and in above it.
 *
 * @param progress the share of the transition's time that has passed
 */
record TransitionFigure(Preset from, Preset to, Transition kind, double progress) implements Montage {
    /** The share of the time that a line of text takes to fade out, or in. */
    private static final double TEXT_FADE = 0.35;

    /** The bytes for each pixel of the pictures that are mixed. */
    private static final long BYTES_PER_PIXEL = 8;

    @Override
    public Rows at(int width, int height, ParallelFor workers) {
        Size size = new Size(width, height);
        Still start = Still.of(from, size);
        Still end = Still.of(to, size);
        Renderer renderer = Still.RENDERER.withThreads(workers.threads());
        if (progress == 0 || progress == 1) {
            return renderer.painter((progress == 0 ? start : end).framed())::paint;
        }
        Morph morph = kind == Transition.MORPH ? Morphs.between(start, end) : new Fade(start, end);
        Mixer mixer = new Mixer(width, workers);
        double leaving = exactShare(progress, morph.handover(start));
        double arriving = exactShare(1 - progress, morph.handover(end));
        Painter picture = morph.painter(progress, renderer);
        picture = leaving > 0 ? mixer.mixed(picture, start.picture(), leaving) : picture;
        picture = arriving > 0 ? mixer.mixed(picture, end.picture(), arriving) : picture;
        return Lettering.over(
                picture,
                width,
                lettering(start.framed().lettering(), end.framed().lettering()))::paint;
    }

    /** Returns the share of an end's exact picture that shows at a distance in time from that end. */
    private static double exactShare(double distance, double handover) {
        return distance >= handover ? 0 : 1 - Smoothstep.of(distance / handover);
    }

    private List<Lettering> lettering(List<Lettering> first, List<Lettering> last) {
        return Stream.concat(
                        first.stream()
                                .map(line -> last.contains(line)
                                        ? line
                                        : line.faded(1 - Smoothstep.of(progress / TEXT_FADE))),
                        last.stream()
                                .filter(line -> !first.contains(line))
                                .map(line -> line.faded(1 - Smoothstep.of((1 - progress) / TEXT_FADE))))
                .toList();
    }

    @Override
    public Optional<Figure> redrawn() {
        return isRedrawn() ? Optional.of(from.figure()) : Optional.empty();
    }

    private boolean isRedrawn() {
        return kind == Transition.MORPH && Morphs.mayRedraw(from, to);
    }

    @Override
    public long bytes(int width, int height, int threads) {
        Size size = new Size(width, height);
        long painting = isRedrawn()
                ? Math.max(
                        Renderer.bytes(Still.of(from, size).framed(), threads),
                        Renderer.bytes(Still.of(to, size).framed(), threads))
                : BandPainter.bytes(size, threads);
        return painting + BYTES_PER_PIXEL * Math.min(size.pixels(), Still.MAX_STORED_PIXELS);
    }
}
