package fernery.render;

import fernery.concurrent.ParallelFor;
import fernery.geometry.Point;
import fernery.memory.BufferPool;
import fernery.memory.MemoryBudget;
import fernery.model.Size;
import fernery.render.field.LatticeCache;
import fernery.render.field.LevelCache;
import fernery.render.field.MovingSamples;
import fernery.render.frame.Frame;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Lettering;
import fernery.render.frame.Painter;
import fernery.render.raster.BandPainter;
import fernery.render.scenery.BackdropCache;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Turns framed figures into pixels, for the window, thumbnails and files alike. It provides threads and caches to the
 * figure's {@link FigureRenderer}, reserves the memory that painting needs, and adds the title and caption. It is
 * thread-safe.
 */
public final class Renderer {
    private final RenderContext context;
    private final BufferPool<int[]> spentFrames;

    /** Creates a renderer that uses every core. */
    public Renderer() {
        this(ParallelFor.cores());
    }

    public Renderer(int threads) {
        this(threads, true);
    }

    private Renderer(RenderContext context, BufferPool<int[]> spentFrames) {
        this.context = context;
        this.spentFrames = spentFrames;
    }

    private Renderer(int threads, boolean caching) {
        this(
                new RenderContext(
                        new ParallelFor(threads),
                        new LevelCache(caching),
                        new LatticeCache(caching),
                        new BackdropCache()),
                BufferPool.ofInts());
    }

    /** Returns a renderer that shares this one's caches, but uses another number of threads. */
    public Renderer withThreads(int threads) {
        return with(workers().withThreads(threads));
    }

    /**
     * Returns a renderer that shares this one's caches, and tells the listener each further share of a picture done.
     */
    public Renderer reportingTo(DoubleConsumer listener) {
        return with(workers().reportingTo(listener));
    }

    /** Returns a renderer for one of several pictures, which counts as this share of the reported work. */
    public Renderer forShare(double share) {
        return with(workers().forShare(share));
    }

    private Renderer with(ParallelFor workers) {
        return new Renderer(context.with(workers), spentFrames);
    }

    /** Creates a renderer that caches no samples of fields, for pictures that are rendered only once. */
    public static Renderer uncached(int threads) {
        return new Renderer(threads, false);
    }

    /** Estimates the bytes needed to paint a picture on {@code threads} threads, excluding the output pixels. */
    public static long bytes(FramedFigure framed, int threads) {
        return FigureRenderer.of(framed.figure()).bytes(framed, threads);
    }

    public ParallelFor workers() {
        return context.workers();
    }

    /** Renders a whole picture with its title and caption, and blocks until it is finished. */
    public Frame render(FramedFigure framed) {
        return whole(painter(framed), framed.size());
    }

    /** Renders a picture whose figure is painted by the given painter, and adds the title and caption. */
    public Frame render(FramedFigure framed, Painter figure) {
        return whole(lettered(figure, framed), framed.size());
    }

    /**
     * Renders the same picture as {@link #render(FramedFigure)}. For figures that are slow to paint, the listener is
     * called from time to time, on any thread, with a supplier of the unfinished picture.
     *
     * @param focus the pixel whose surroundings should be painted first
     */
    public Frame renderProgressively(FramedFigure framed, Point focus, Consumer<Supplier<Frame>> listener) {
        RenderContext affordable = affordable(framed);
        return MemoryBudget.HEAP.reserving(
                bytes(framed, affordable.workers().threads()),
                () -> render(
                        framed,
                        FigureRenderer.of(framed.figure())
                                .progressivePainter(
                                        framed,
                                        affordable,
                                        focus,
                                        soFar -> listener.accept(() -> render(framed, soFar)))));
    }

    /**
     * Returns a painter of the picture, including its text. With it, a picture that is too large for memory can be
     * painted a few rows at a time.
     */
    public Painter painter(FramedFigure framed) {
        RenderContext affordable = affordable(framed);
        long bytes = bytes(framed, affordable.workers().threads());
        Painter painter = lettered(FigureRenderer.of(framed.figure()).painter(framed, affordable), framed);
        return (top, rows, pixels) -> MemoryBudget.HEAP.reserving(bytes + (long) Integer.BYTES * pixels.length, () -> {
            painter.paint(top, rows, pixels);
            return pixels;
        });
    }

    /** Returns a painter of what lies behind a figure: its background and its scenery. */
    public Painter backdrop(FramedFigure framed) {
        return new BandPainter(framed.size(), workers(), context.backdrop(framed), layer -> {});
    }

    /**
     * Returns a context whose thread count is halved until the threads' buffers fit the memory budget, or at most two
     * threads remain. The number of threads never affects the pixels.
     */
    private RenderContext affordable(FramedFigure framed) {
        int threads = workers().threads();
        while (threads > 2 && bytes(framed, threads) > MemoryBudget.HEAP.available()) {
            threads /= 2;
        }
        return context.with(workers().withThreads(threads));
    }

    /**
     * Prepares for the frames of a growth between two pictures, so that they can share their work. This changes no
     * pixel, and has no effect if the view moves.
     */
    public void expectGrowth(FramedFigure shallowest, FramedFigure deepest) {
        if (shallowest.viewport().equals(deepest.viewport())) {
            FigureRenderer.of(shallowest.figure()).expectGrowth(FigureRenderer.of(deepest.figure()), context);
        }
    }

    /** Returns whether the picture's samples are all cached, so that only colouring is left to do. */
    public boolean onlyColors(FramedFigure framed) {
        return FigureRenderer.of(framed.figure()).onlyColors(framed, context);
    }

    /** Creates an empty set of samples for previews of a field whose view is moving. */
    public MovingSamples movingSamples() {
        return new MovingSamples(workers(), context.levels());
    }

    /** Releases a frame's pixel array for reuse by a later frame of that size. The frame must not be read again. */
    public void recycle(Frame frame) {
        spentFrames.release(frame.pixels());
    }

    /** Paints all the rows of a picture into a frame, whose buffer may be a recycled one. */
    public Frame whole(Painter painter, Size size) {
        int[] pixels = spentFrames.take(old -> old.length == size.pixels(), () -> new int[size.pixels()]);
        painter.paint(0, size.height(), pixels);
        return new Frame(size, pixels);
    }

    private static Painter lettered(Painter figure, FramedFigure framed) {
        return Lettering.over(figure, framed.size().width(), framed.lettering());
    }
}
