package fernery.render.field;

import fernery.concurrent.ParallelFor;
import fernery.figure.Field;
import fernery.geometry.Point;
import fernery.model.Settings;
import fernery.model.Shading;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import java.util.Arrays;
import java.util.Optional;

/** Paints a field from the samples of a {@link Lattice}, which it resamples to pixels with a {@link BoxFilter}. */
public final class LatticePainter implements Painter {
    private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;

    /** The value 0.5 in each 8.8 fixed-point channel. Sums start from it, so that truncation rounds to nearest. */
    private static final long HALVES = 0x0080008000800080L;

    private final ParallelFor workers;
    private final LatticeCache cache;
    private final LatticeCache.Key key;
    private final SampleShader shader;
    private final BoxFilter across;
    private final BoxFilter down;
    private final int width;
    private final int background;

    public LatticePainter(
            FramedFigure framed, Field field, ParallelFor workers, LevelCache probes, LatticeCache cache) {
        this.workers = workers;
        this.cache = cache;
        Settings settings = framed.settings();
        Viewport viewport = framed.viewport();
        width = framed.size().width();
        background = settings.get(Style.BACKGROUND);
        Lattice lattice = Lattice.of(field.source(), viewport, width * settings.whole(Style.SAMPLES));
        key = new LatticeCache.Key(
                lattice, Shading.followsView(settings) ? Optional.empty() : Optional.of(ViewKeys.fitted(settings)));
        double samples = field.source().coordinates().length(viewport.view().exactWidth()) / lattice.spacing();
        shader = SampleShader.of(field, LevelGrid.probe(field.source(), viewport), samples, workers, probes);
        Point middle = lattice.place(viewport.view().exactCenter());
        across = new BoxFilter(width, middle.x(), samples / width, Lattice.COLUMNS);
        down = new BoxFilter(framed.size().height(), middle.y(), samples / width, Lattice.ROWS);
        cache.keepOnly(key, tile -> across.needs(tile.column()) && down.needs(tile.row()));
    }

    /** Paints the rows by working down the lattice one row of tiles at a time, holding only two rows' colours. */
    @Override
    public void paint(int top, int rows, int[] pixels) {
        int[][] lines = new int[2 * Lattice.ROWS][across.tiles() * Lattice.COLUMNS];
        for (int row = top, tileRow = down.first[top] / Lattice.ROWS; row < top + rows; tileRow++) {
            load(tileRow, lines);
            int from = row;
            while (row < top + rows && down.lastTile(row) <= tileRow) {
                row++;
            }
            int to = row;
            int tasks = Math.min(to - from, workers.threads());
            workers.run(
                    tasks,
                    task -> paintRows(
                            from + (to - from) * task / tasks,
                            from + (to - from) * (task + 1) / tasks,
                            lines,
                            pixels,
                            top));
            workers.report((double) (to - from) / down.first.length);
        }
    }

    /**
     * Copies the colours of one row of tiles into the ring buffer {@code lines}. Another frame may need the same tiles
     * at the same time, so each frame computes the tiles that it claimed first before it waits for the others.
     */
    private void load(int tileRow, int[][] lines) {
        LatticeCache.Claim[] claims = new LatticeCache.Claim[across.tiles()];
        workers.run(claims.length, i -> {
            Lattice.Tile tile = new Lattice.Tile(across.firstTile + i, down.firstTile + tileRow);
            claims[i] = cache.claim(key, tile, () -> content(tile));
            if (claims[i].first()) {
                claims[i].content().get();
            }
        });
        workers.run(claims.length, i -> {
            int[] colors = claims[i].content().get().colors(shader);
            for (int row = 0; row < Lattice.ROWS; row++) {
                System.arraycopy(
                        colors,
                        row * Lattice.ROW_LENGTH,
                        lines[(tileRow * Lattice.ROWS + row) % lines.length],
                        i * Lattice.COLUMNS,
                        Lattice.COLUMNS);
            }
        });
    }

    /**
     * Computes a tile's colours, reusing the samples that it shares with the wider lattice if those are cached. This is
     * valid because colours are cached only without relief, when a sample's colour does not depend on its neighbours.
     */
    private int[] colors(Lattice.Tile tile) {
        Lattice lattice = key.lattice();
        return cache.find(new LatticeCache.Key(lattice.wider(), key.colored()), tile.wider())
                .map(wider -> Lattice.interleaved(
                        tile,
                        shader.colors(lattice.newLevels(tile), Lattice.ROW_LENGTH),
                        wider.get().colors(shader)))
                .orElseGet(() -> shader.colors(lattice.levels(tile), Lattice.ROW_LENGTH));
    }

    private LatticeCache.Content content(Lattice.Tile tile) {
        if (key.colored().isPresent()) {
            int[] colors = colors(tile);
            return same -> colors;
        }
        double[] levels = key.lattice().levels(tile);
        // Store floats to save memory. They are precise enough as offsets from the level nearest to zero.
        double base = Double.POSITIVE_INFINITY;
        for (double level : levels) {
            base = Math.abs(level) < Math.abs(base) ? level : base;
        }
        double origin = Double.isFinite(base) ? base : 0;
        float[] differences = new float[levels.length];
        for (int i = 0; i < levels.length; i++) {
            differences[i] = (float) (levels[i] - origin);
        }
        return other -> {
            double[] restored = new double[differences.length];
            for (int i = 0; i < restored.length; i++) {
                restored[i] = origin + differences[i];
            }
            return other.colors(restored, Lattice.ROW_LENGTH);
        };
    }

    /**
     * Paints rows with the separable box filter: first vertically, with two channels packed in each int, which
     * vectorises, and then horizontally, with four channels packed in each long.
     */
    private void paintRows(int from, int to, int[][] lines, int[] pixels, int top) {
        int[] redBlue = new int[lines[0].length];
        int[] alphaGreen = new int[redBlue.length];
        long[] channels = new long[redBlue.length];
        long[] sums = new long[width];
        for (int row = from; row < to; row++) {
            Arrays.fill(redBlue, (int) HALVES);
            Arrays.fill(alphaGreen, (int) HALVES);
            for (int tap = 0; tap < down.taps; tap++) {
                int weight = down.weights[row * down.taps + tap];
                if (weight > 0) {
                    int[] line = lines[(down.first[row] + tap) % lines.length];
                    add(line, 0, weight, redBlue);
                    add(line, 8, weight, alphaGreen);
                }
            }
            join(alphaGreen, redBlue, channels);
            Arrays.fill(sums, HALVES);
            for (int tap = 0; tap < across.taps; tap += BoxFilter.GROUP) {
                addAcross(channels, tap, sums);
            }
            store(sums, pixels, (row - top) * width);
        }
    }

    private static void add(int[] line, int shift, int weight, int[] sums) {
        for (int i = 0; i < line.length; i++) {
            sums[i] += ((line[i] >>> shift) & (int) EVEN_BYTES) * weight;
        }
    }

    private static void join(int[] alphaGreen, int[] redBlue, long[] channels) {
        for (int i = 0; i < channels.length; i++) {
            channels[i] = ((((long) alphaGreen[i] << 32) | (redBlue[i] & 0xffffffffL)) >>> 8) & EVEN_BYTES;
        }
    }

    /**
     * Adds one group of horizontal taps to each pixel's sum. The taps are unrolled, because a loop over so few would
     * cost more than their arithmetic.
     */
    private void addAcross(long[] channels, int tap, long[] sums) {
        long[] group = across.groups[tap / BoxFilter.GROUP];
        int[] first = across.first;
        for (int x = 0; x < sums.length; x++) {
            int sample = first[x] + tap;
            long weights = group[x];
            sums[x] += channels[sample + 3] * (weights >>> 48)
                    + channels[sample] * (char) weights
                    + channels[sample + 1] * (char) (weights >>> 16)
                    + channels[sample + 2] * (char) (weights >>> 32);
        }
    }

    private void store(long[] sums, int[] pixels, int offset) {
        for (int x = 0; x < sums.length; x++) {
            long mean = (sums[x] >>> 8) & EVEN_BYTES;
            pixels[offset + x] = SampleShader.overBackground((int) (mean | (mean >>> 24)), background);
        }
    }
}
