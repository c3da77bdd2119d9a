package fernery.render.field;

import fernery.concurrent.ParallelFor;
import fernery.figure.Field;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.frame.Block;
import fernery.render.frame.BoxAverage;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Paints a field tile by tile, in any order, averaging the colours of each pixel's samples. */
public final class FieldPainter implements Painter {

    /**
     * The minimum tile width in pixels. Tiles are large enough to fill the vectorised loops, and small enough for a
     * slow picture to show its progress.
     */
    private static final int TILE_WIDTH = 64;

    private static final int TILE_HEIGHT = 32;

    /** Tiles widen to keep to about this many across, since wider tiles leave fewer vectorised loops half empty. */
    private static final int MAX_TILES_ACROSS = 16;

    private final ParallelFor workers;
    private final int width;
    private final int height;
    private final int samples;
    private final int background;
    private final List<Pass> passes = new ArrayList<>();

    /** A whole depth to paint, and its weight out of {@link BoxAverage#WHOLE}. A fractional depth blends two. */
    private record Pass(Function<Block, double[]> levels, SampleShader shader, int weight) {}

    public FieldPainter(FramedFigure framed, Field field, ParallelFor workers, LevelCache cache) {
        this.workers = workers;
        width = framed.size().width();
        height = framed.size().height();
        samples = framed.settings().whole(Style.SAMPLES);
        background = framed.settings().get(Style.BACKGROUND);
        int next = (int) Math.round(field.fraction() * BoxAverage.WHOLE);
        if (next < BoxAverage.WHOLE) {
            passes.add(pass(framed, field, field.source(), cache, BoxAverage.WHOLE - next));
        }
        if (next > 0) {
            passes.add(pass(framed, field, field.nextSource(), cache, next));
        }
    }

    private Pass pass(FramedFigure framed, Field field, Field.Source source, LevelCache cache, int weight) {
        SampleShader shader =
                SampleShader.of(field, LevelGrid.probe(source, framed.viewport()), width * samples, workers, cache);
        return new Pass(cache.blocks(LevelGrid.of(source, framed)), shader, weight);
    }

    /** Returns the tiles that make up a picture, in pixels. */
    public static List<Block> tiles(Size size) {
        return tiles(new Block(0, 0, size.width(), size.height()));
    }

    private static List<Block> tiles(Block all) {
        return all.tiles(Math.max(TILE_WIDTH, all.width() / MAX_TILES_ACROSS), TILE_HEIGHT);
    }

    /** Returns the blocks of samples, one for each tile, in which a picture's levels are computed and cached. */
    static List<Block> sampleBlocks(FramedFigure framed) {
        int samples = framed.settings().whole(Style.SAMPLES);
        return tiles(framed.size()).stream()
                .map(tile -> samplesOf(tile, samples))
                .toList();
    }

    /** Estimates the bytes that one thread needs to paint a tile, at about 64 for each sample being iterated. */
    public static long tileBytes(FramedFigure framed) {
        Block tile = tiles(new Block(0, 0, framed.size().width(), TILE_HEIGHT)).get(0);
        return 64L * samplesOf(tile, framed.settings().whole(Style.SAMPLES)).area();
    }

    /**
     * Returns the block of samples that a tile needs. It includes the apron even when relief is off, so that turning
     * relief on reuses the cached levels.
     */
    private static Block samplesOf(Block tile, int samples) {
        return tile.sampled(samples, SampleShader.APRON);
    }

    @Override
    public void paint(int top, int rows, int[] pixels) {
        // Frames that are painted at the same time may share their levels. If they took the tiles in the same order,
        // each would compute every tile before the other had cached it.
        List<Block> tiles = new ArrayList<>(tiles(new Block(0, top, width, rows)));
        Collections.shuffle(tiles);
        workers.run(tiles.size(), i -> {
            paint(tiles.get(i), pixels, top);
            workers.report(tiles.get(i).area() / ((double) width * height));
        });
    }

    /** Paints one tile into {@code pixels}, which holds full-width rows of the picture starting at row {@code top}. */
    public void paint(Block tile, int[] pixels, int top) {
        Block block = samplesOf(tile, samples);
        List<int[]> colors = new ArrayList<>();
        for (Pass pass : passes) {
            colors.add(pass.shader().colors(pass.levels().apply(block), block.width()));
        }
        for (int row = 0; row < tile.height(); row++) {
            int offset = (tile.top() + row - top) * width + tile.left();
            if (samples == 1 && passes.size() == 1) {
                System.arraycopy(colors.get(0), row * block.width(), pixels, offset, tile.width());
            } else {
                BoxAverage average = new BoxAverage(tile.width(), samples);
                for (int pass = 0; pass < passes.size(); pass++) {
                    average.add(
                            colors.get(pass),
                            row * samples * block.width(),
                            block.width(),
                            passes.get(pass).weight());
                }
                average.store(pixels, offset);
            }
            for (int i = offset; i < offset + tile.width(); i++) {
                pixels[i] = SampleShader.overBackground(pixels[i], background);
            }
        }
    }
}
