package fernery.render;

import fernery.figure.Cloud;
import fernery.figure.Drawing;
import fernery.figure.Field;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;

/** Turns scenes into pixels, for the window, thumbnails and files alike. It is safe to share between threads. */
public final class Renderer {
    /** More threads than this would hold more bands than a small heap has room for. */
    private static final int MOST_THREADS = 16;

    /** Enough for the levels of a 1080p field at four samples a pixel. */
    private static final long CACHE_BYTES = 72L << 20;

    private final Workers workers;
    private final LevelCache cache;
    private final Backdrops backdrops;

    /** A renderer that uses every core. */
    public Renderer() {
        this(cores());
    }

    public Renderer(int threads) {
        this(threads, CACHE_BYTES);
    }

    /** The cache keeps the levels of recent fields. */
    public Renderer(int threads, long cacheBytes) {
        workers = new Workers(threads);
        cache = new LevelCache(cacheBytes);
        backdrops = new Backdrops(workers);
    }

    public static int cores() {
        return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    }

    public Frame render(Preset preset, Size size) {
        return render(Scene.of(preset, size));
    }

    public Frame render(Scene scene) {
        Painter painter = painter(scene);
        int[] pixels = new int[scene.size().pixels()];
        painter.paint(0, scene.size().height(), pixels);
        return new Frame(scene, pixels);
    }

    /** A painter, for a picture too large to hold at once. A scene past the limits is refused here. */
    public Painter painter(Scene scene) {
        Painter painter = scene.figure() instanceof Drawing drawing
                ? painter(scene, Plan.of(scene, drawing))
                : new FieldPainter(scene, (Field) scene.figure(), workers, cache);
        return Title.of(scene)
                .map(title -> title.over(painter, scene.size().width()))
                .orElse(painter);
    }

    /** Refuses a scene that is past the limits, without painting it. */
    public static void check(Scene scene) {
        if (scene.figure() instanceof Drawing drawing) {
            Plan.of(scene, drawing);
        }
    }

    /** Whether the scene is a field whose levels are at hand, so that only colouring is left to do. */
    public boolean onlyColors(Scene scene) {
        int samples = scene.preset().settings().whole(Style.SAMPLES);
        return scene.figure() instanceof Field field
                && cache.holds(LevelGrid.of(field.source(), scene.viewport(), samples))
                && (field.fraction() == 0 || cache.holds(LevelGrid.of(field.nextSource(), scene.viewport(), samples)));
    }

    private Painter painter(Scene scene, Plan plan) {
        Drawing drawing = plan.drawing().within(scene.viewport().window());
        if (drawing instanceof Cloud cloud) {
            return new CloudPainter(scene, cloud, workers, backdrops.of(scene));
        }

        return new LayerPainter(
                scene.size(),
                workers,
                backdrops.of(scene),
                layer -> drawing.draw(new RasterPen(scene.viewport(), layer, plan.coarseness())));
    }
}
