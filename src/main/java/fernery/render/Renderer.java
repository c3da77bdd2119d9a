package fernery.render;

import fernery.figure.Drawing;
import fernery.figure.Field;
import fernery.figure.PointCloud;
import fernery.figure.Solid;
import fernery.model.Style;
import fernery.model.Viewport;
import java.util.Optional;

/** Turns framed figures into pixels, for the window, thumbnails and files alike. It is safe to share between threads. */
public final class Renderer {
    /** More threads than this would hold more bands than a small heap has room for. */
    private static final int MOST_THREADS = 16;

    /** Enough for the levels of a 1080p field at four samples a pixel. */
    private static final long CACHE_BYTES = 72L << 20;

    private final ParallelFor workers;
    private final LevelCache cache;
    private final BackdropCache backdrops;

    /** A renderer that uses every core. */
    public Renderer() {
        this(cores());
    }

    public Renderer(int threads) {
        this(threads, CACHE_BYTES);
    }

    /** The cache keeps the levels of recent fields. */
    public Renderer(int threads, long cacheBytes) {
        workers = new ParallelFor(threads);
        cache = new LevelCache(cacheBytes);
        backdrops = new BackdropCache(workers);
    }

    public static int cores() {
        return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    }

    public Frame render(FramedFigure framed) {
        Painter painter = painter(framed);
        int[] pixels = new int[framed.size().pixels()];
        painter.paint(0, framed.size().height(), pixels);
        return new Frame(framed.size(), pixels);
    }

    /** A painter, for a picture too large to hold at once. */
    public Painter painter(FramedFigure framed) {
        Painter painter = framed.figure() instanceof Drawing drawing
                ? painter(framed, drawing)
                : new FieldPainter(framed, (Field) framed.figure(), workers, cache);
        for (Lettering line : framed.lettering()) {
            painter = line.over(painter, framed.size().width());
        }
        return painter;
    }

    /** Whether the figure is a field whose levels are at hand, so that only colouring is left to do. */
    public boolean onlyColors(FramedFigure framed) {
        int samples = framed.settings().whole(Style.SAMPLES);
        return framed.figure() instanceof Field field
                && cache.holds(LevelGrid.of(field.source(), framed.viewport(), samples))
                && (field.fraction() == 0 || cache.holds(LevelGrid.of(field.nextSource(), framed.viewport(), samples)));
    }

    private Painter painter(FramedFigure framed, Drawing whole) {
        Viewport viewport = framed.viewport();
        Drawing drawing = whole.within(viewport.window());
        if (drawing instanceof PointCloud cloud) {
            return new CloudPainter(framed, cloud, workers, backdrops.of(framed));
        }
        Optional<Solid> solid = drawing.solid();
        if (solid.isPresent()) {
            return new BandPainter(
                    framed.size(),
                    workers,
                    backdrops.of(framed),
                    new SolidPainter(framed, drawing, solid.get())::paint);
        }
        return new BandPainter(
                framed.size(),
                workers,
                backdrops.of(framed),
                layer -> drawing.draw(
                        new RasterPen(viewport, layer),
                        new ViewportCuller(viewport, layer.top, layer.bottom, framed.coarseness())));
    }
}
