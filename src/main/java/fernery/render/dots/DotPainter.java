package fernery.render.dots;

import fernery.concurrent.Cancellation;
import fernery.concurrent.ParallelFor;
import fernery.figure.DotCloud;
import fernery.model.Size;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import fernery.render.raster.BandPainter;
import fernery.render.raster.Layer;
import java.util.Optional;

/** Paints a cloud from the number of its dots in each pixel, and their mean tone. */
public final class DotPainter implements Painter {
    /** The minimum pixel coverage of one dot, so that a small picture with few dots is not blank. */
    private static final double FAINTEST = 0.35;

    /**
     * The pixel count above which a picture is a poster. A poster's dots are sorted by row with {@link SortedDots}, and
     * are thinned out if they are crowded.
     */
    private static final int POSTER_PIXELS = 1 << 24;

    /** A poster's dots are thinned out only if their total area is more than this multiple of the picture's. */
    private static final double CROWDED = 4;

    /** The number of cells across a dot's diameter. When dots are thinned out, only one is drawn in each cell. */
    private static final int CELLS_ACROSS = 4;

    private final FramedFigure framed;
    private final DotCloud cloud;
    private final ParallelFor workers;
    private final BandPainter.Backdrop backdrop;
    private final double diameter;
    private final boolean poster;

    /** The side of a cell in pixels, or 1 without thinning. Only the fullest bin of each cell is drawn. */
    private final int cell;

    /** The number of rows above and below a band whose dots can reach into it. */
    private final int apron;

    private Optional<SortedDots> sorted = Optional.empty();

    public DotPainter(FramedFigure framed, DotCloud cloud, ParallelFor workers, BandPainter.Backdrop backdrop) {
        this(framed, cloud, workers, backdrop, framed.size().pixels() > POSTER_PIXELS);
    }

    DotPainter(
            FramedFigure framed, DotCloud cloud, ParallelFor workers, BandPainter.Backdrop backdrop, boolean poster) {
        this.backdrop = backdrop;
        this.framed = framed;
        this.cloud = cloud;
        // Counting the dots and shading them are each reported as half of the work.
        this.workers = workers.forShare(0.5);
        this.poster = poster;
        diameter = Math.min(64, cloud.dotSize() * framed.viewport().pixelsPerPoint());
        boolean crowded =
                cloud.count() * diameter * diameter > CROWDED * framed.size().pixels();
        cell = poster && crowded ? Math.max(1, (int) (diameter / CELLS_ACROSS)) : 1;
        apron = (int) (diameter / 2 + 1);
    }

    /** Returns the bytes needed to count a cloud's dots on {@code threads} threads. */
    public static long bytes(DotCloud cloud, Size size, int threads) {
        return size.pixels() > POSTER_PIXELS
                ? Integer.BYTES * (long) Math.min(SortedDots.MAX_HELD, cloud.count())
                : (long) Long.BYTES * size.pixels() * DotHistogram.shareCount(cloud, size.pixels(), threads);
    }

    @Override
    public void paint(int top, int rows, int[] pixels) {
        DotBins bins = bins(firstRow(top), endRow(top + rows));
        new BandPainter(framed.size(), workers, backdrop, layer -> shade(bins, layer)).paint(top, rows, pixels);
        bins.release();
        // Free the sorted dots after the last row, since the other panels of a sheet need the memory.
        sorted = sorted.filter(dots -> top + rows < framed.size().height());
    }

    /** Returns the top row of the highest cell whose dots can reach down to row {@code top}. */
    private int firstRow(int top) {
        return Math.max(0, top - apron) / cell * cell;
    }

    private int endRow(int bottom) {
        return Math.min(framed.size().height(), (bottom + apron + cell - 1) / cell * cell);
    }

    private DotBins bins(int first, int end) {
        if (poster && sorted.isEmpty()) {
            sorted = Optional.of(new SortedDots(cloud, framed.viewport(), workers, SortedDots.MAX_HELD));
        }
        return sorted.isPresent() && sorted.get().hold(first, end)
                ? sorted.get()
                : new DotHistogram(cloud, framed.viewport(), first, end, workers);
    }

    private void shade(DotBins bins, Layer layer) {
        DiscStencil disc = new DiscStencil(Math.max(1, diameter));
        double pixel = framed.viewport().pixel();
        double perDot = 1 / (cloud.typicalDensity() * pixel * pixel);
        CellRow cells = new CellRow(layer.width, cell);
        for (int top = firstRow(layer.top), end = endRow(layer.bottom); top < end; top += cell) {
            Cancellation.check();
            cells.read(bins, top, Math.min(end, top + cell));
            while (cells.next()) {
                double count = (double) DotBins.count(cells.bin());
                layer.setColor(cloud.color(DotBins.meanTone(cells.bin()), count * perDot));
                if (diameter > 1) {
                    disc.stamp(layer, cells.column(), cells.row());
                } else if (top >= layer.top && top < layer.bottom) {
                    layer.conjointOver(layer.markDirty(top, cells.column(), cells.column()), (float)
                            Math.min(1, count * Math.max(FAINTEST, diameter * diameter)));
                }
            }
        }
    }
}
