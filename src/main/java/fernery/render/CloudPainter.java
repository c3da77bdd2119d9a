package fernery.render;

import fernery.figure.Affine;
import fernery.figure.Cancellation;
import fernery.figure.Point;
import fernery.figure.PointCloud;
import java.util.concurrent.atomic.AtomicInteger;

/** Paints a cloud as a histogram of its dots, a bin to a pixel. Whole numbers add up the same however threads share them. */
final class CloudPainter implements Painter {
    /** A bin holds its count above this many bits, and the sum of its dots' 8-bit tones below. */
    private static final int TONE_BITS = 36;

    /** Bins held at once over all threads, at 8 bytes each. */
    private static final int MOST_BINS = 1 << 23;

    /** Batches that make it worth giving a thread bins of its own. */
    private static final int WORTH_SHARING = 16;

    /** The least share of a pixel that one dot inks, so that a small picture of few dots is not blank. */
    private static final double FAINTEST = 0.35;

    private final FramedFigure framed;
    private final PointCloud cloud;
    private final ParallelFor workers;
    private final BackdropCache.Backdrop backdrop;
    private final double diameter;
    /** Rows beyond a band whose dots still reach into it. */
    private final int apron;

    CloudPainter(FramedFigure framed, PointCloud cloud, ParallelFor workers, BackdropCache.Backdrop backdrop) {
        this.backdrop = backdrop;
        this.framed = framed;
        this.cloud = cloud;
        this.workers = workers;
        diameter = Math.min(64, cloud.dotSize() * framed.viewport().pixelsPerPoint());
        apron = (int) (diameter / 2 + 1);
    }

    @Override
    public void paint(int top, int rows, int[] pixels) {
        int size = (rows + 2 * apron) * framed.size().width();
        int shares =
                Math.max(1, Math.min(workers.threads(), Math.min(MOST_BINS / size, cloud.batches() / WORTH_SHARING)));
        long[][] bins = new long[shares][];
        AtomicInteger next = new AtomicInteger();
        workers.run(shares, share -> bins[share] = count(next, top - apron, rows + 2 * apron));
        new BandPainter(framed.size(), workers, backdrop, layer -> shade(bins, top - apron, layer))
                .paint(top, rows, pixels);
    }

    private long[] count(AtomicInteger next, int top, int rows) {
        long[] bins = new long[rows * framed.size().width()];
        double[] x = new double[PointCloud.BATCH];
        double[] y = new double[PointCloud.BATCH];
        double[] tones = new double[PointCloud.BATCH];
        for (int batch = next.getAndIncrement(); batch < cloud.batches(); batch = next.getAndIncrement()) {
            Cancellation.check();
            bin(cloud.scatter(batch, x, y, tones), x, y, tones, bins, top);
        }
        return bins;
    }

    private void bin(int count, double[] x, double[] y, double[] tones, long[] bins, int top) {
        int width = framed.size().width();
        double first = Math.max(0, top);
        double end = Math.min(framed.size().height(), top + bins.length / width);
        Affine toPixel = framed.viewport().offsetToPixel();
        Point center = framed.viewport().center();
        for (int i = 0; i < count; i++) {
            double column = toPixel.x(x[i] - center.x(), y[i] - center.y());
            double row = toPixel.y(x[i] - center.x(), y[i] - center.y());
            if (column >= 0 && column < width && row >= first && row < end) {
                bins[((int) row - top) * width + (int) column] += (1L << TONE_BITS) + (int) (tones[i] * 255);
            }
        }
    }

    private void shade(long[][] bins, int top, Layer layer) {
        Rasterizer rasterizer = new Rasterizer(layer);
        double pixel = framed.viewport().pixel();
        double perDot = 1 / (cloud.typicalDensity() * pixel * pixel);
        long[] sums = new long[layer.width];
        for (int row = layer.top - apron; row < layer.bottom + apron; row++) {
            Cancellation.check();
            sum(bins, (row - top) * layer.width, sums);
            for (int column = 0; column < layer.width; column++) {
                if (sums[column] == 0) {
                    continue;
                }
                double count = (double) Math.max(1, sums[column] >>> TONE_BITS);
                double tone = (double) (sums[column] & ((1L << TONE_BITS) - 1)) / (255 * count);
                layer.ink(cloud.color(tone, count * perDot));
                if (diameter > 1) {
                    rasterizer.disc(column + 0.5, row + 0.5, diameter);
                } else if (row >= layer.top && row < layer.bottom) {
                    layer.stroke(layer.span(row, column, column), (float)
                            Math.min(1, count * Math.max(FAINTEST, diameter * diameter)));
                }
            }
        }
    }

    private static void sum(long[][] bins, int offset, long[] sums) {
        System.arraycopy(bins[0], offset, sums, 0, sums.length);
        for (int share = 1; share < bins.length; share++) {
            long[] more = bins[share];
            for (int i = 0; i < sums.length; i++) {
                sums[i] += more[offset + i];
            }
        }
    }
}
