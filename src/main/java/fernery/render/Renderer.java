package fernery.render;

import fernery.figure.Drawing;
import fernery.figure.Field;
import fernery.figure.PointCloud;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;

/** Turns scenes into pixels, for the window, thumbnails and files alike. It is safe to share between threads. */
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

    public Frame render(Preset preset, Size size) {
        return render(Composition.of(preset, size));
    }

    public Frame render(Composition composition) {
        Painter painter = painter(composition);
        int[] pixels = new int[composition.size().pixels()];
        painter.paint(0, composition.size().height(), pixels);
        return new Frame(composition, pixels);
    }

    /** A painter, for a picture too large to hold at once. A scene past the limits is refused here. */
    public Painter painter(Composition composition) {
        Painter painter = composition.figure() instanceof Drawing drawing
                ? painter(composition, Plan.of(composition, drawing))
                : new FieldPainter(composition, (Field) composition.figure(), workers, cache);
        return Title.of(composition)
                .map(title -> title.over(painter, composition.size().width()))
                .orElse(painter);
    }

    /** Refuses a scene that is past the limits, without painting it. */
    public static void check(Composition composition) {
        if (composition.figure() instanceof Drawing drawing) {
            Plan.of(composition, drawing);
        }
    }

    /** Whether the scene is a field whose levels are at hand, so that only colouring is left to do. */
    public boolean onlyColors(Composition composition) {
        int samples = composition.preset().settings().whole(Style.SAMPLES);
        return composition.figure() instanceof Field field
                && cache.holds(LevelGrid.of(field.source(), composition.viewport(), samples))
                && (field.fraction() == 0
                        || cache.holds(LevelGrid.of(field.nextSource(), composition.viewport(), samples)));
    }

    private Painter painter(Composition composition, Plan plan) {
        Drawing drawing = plan.drawing().within(composition.viewport().window());
        if (drawing instanceof PointCloud cloud) {
            return new CloudPainter(composition, cloud, workers, backdrops.of(composition));
        }

        return new BandPainter(
                composition.size(),
                workers,
                backdrops.of(composition),
                layer -> drawing.draw(
                        new RasterPen(composition.viewport(), layer),
                        new ViewportCuller(composition.viewport(), layer.top, layer.bottom, plan.coarseness())));
    }
}
