package fernery.render;

import fernery.color.Colors;
import fernery.figure.Field;
import fernery.model.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Paints a field row by row, averaging the colours of each pixel's samples. */
final class FieldPainter implements Painter {
    /** Weights of the two whole depths add up to this. */
    private static final int WHOLE = 256;

    private final ParallelFor workers;
    private final int width;
    private final int samples;
    private final int background;
    private final List<Pass> passes = new ArrayList<>();

    /** One whole depth, and its weight in the picture. */
    private record Pass(IntFunction<double[]> levels, Field.Coloring coloring, int weight) {}

    FieldPainter(FramedFigure framed, Field field, ParallelFor workers, LevelCache cache) {
        this.workers = workers;
        width = framed.size().width();
        samples = framed.settings().whole(Style.SAMPLES);
        background = framed.settings().get(Style.BACKGROUND);
        int next = (int) Math.round(field.fraction() * WHOLE);
        if (next < WHOLE) {
            passes.add(pass(framed, field, field.source(), cache, WHOLE - next));
        }
        if (next > 0) {
            passes.add(pass(framed, field, field.nextSource(), cache, next));
        }
    }

    private Pass pass(FramedFigure framed, Field field, Field.Source source, LevelCache cache, int weight) {
        Field.Coloring coloring = field.coloring(() -> probe(LevelGrid.probe(source, framed.viewport()), cache));
        return new Pass(cache.rows(LevelGrid.of(source, framed.viewport(), samples)), coloring, weight);
    }

    private double[] probe(LevelGrid grid, LevelCache cache) {
        IntFunction<double[]> rows = cache.rows(grid);
        double[] levels = new double[grid.columns() * grid.rows()];
        workers.run(
                grid.rows(), row -> System.arraycopy(rows.apply(row), 0, levels, row * grid.columns(), grid.columns()));
        return levels;
    }

    @Override
    public void paint(int top, int rows, int[] pixels) {
        workers.run(rows, row -> paintRow(top + row, pixels, row * width));
    }

    private void paintRow(int row, int[] pixels, int offset) {
        int[] colors = new int[width * samples];
        if (samples == 1 && passes.size() == 1) {
            passes.get(0).coloring().colors(passes.get(0).levels().apply(row), colors);
            for (int x = 0; x < width; x++) {
                pixels[offset + x] = grounded(Colors.premultiplied(colors[x]));
            }
        } else {
            average(row, colors, pixels, offset);
        }
    }

    private void average(int row, int[] colors, int[] pixels, int offset) {
        // Two channels to a long, with room above each for the weighted sum.
        long[] alphaGreen = new long[width];
        long[] redBlue = new long[width];
        for (Pass pass : passes) {
            for (int line = 0; line < samples; line++) {
                pass.coloring().colors(pass.levels().apply(row * samples + line), colors);
                for (int x = 0, i = 0; x < width; x++) {
                    for (int end = i + samples; i < end; i++) {
                        long color = Colors.premultiplied(colors[i]);
                        alphaGreen[x] += (((color << 8) & (255L << 32)) | ((color >> 8) & 255)) * pass.weight();
                        redBlue[x] += (((color << 16) & (255L << 32)) | (color & 255)) * pass.weight();
                    }
                }
            }
        }
        float share = 1f / (WHOLE * samples * samples);
        for (int x = 0; x < width; x++) {
            pixels[offset + x] = grounded((mean(alphaGreen[x] >> 32, share) << 24)
                    | (mean(redBlue[x] >> 32, share) << 16)
                    | (mean(alphaGreen[x], share) << 8)
                    | mean(redBlue[x], share));
        }
    }

    /** Lays a translucent palette's colour on an opaque background. */
    private int grounded(int pixel) {
        int clear = 255 - Colors.alpha(pixel);
        if (clear == 0 || Colors.alpha(background) < 255) {
            return pixel;
        }
        return Colors.BLACK | (pixel + (Colors.mix(0, background, (clear - 0.5) / 256) & 0xffffff));
    }

    private static int mean(long sum, float share) {
        return (int) ((int) sum * share + 0.5f);
    }
}
