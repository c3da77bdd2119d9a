package fernery.export.vector;

import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.concurrent.Cancellation;
import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.BandedRows;
import fernery.model.Size;
import fernery.render.Renderer;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a very large dot cloud as its rendered pixels, grouped into paths by colour. An element for each dot would be
 * too much for viewers to open, and could not show the shading by density.
 */
final class SvgPixelRuns {

    /** The length, in characters, at which a path is ended. XML parsers slow down on longer ones, or reject them. */
    private static final int LONGEST_PATH = 200_000;

    /** The number of buffered characters, over all paths, above which they are all written out. */
    private static final int MAX_WAITING = 8_000_000;

    private final Writer out;
    private final Map<Integer, Runs> paths = new TreeMap<>();
    private int waiting;

    /**
     * The path data for one colour. Each run of pixels is a horizontal line, placed relative to the previous run's end.
     */
    private static final class Runs {
        final StringBuilder data = new StringBuilder();
        int column;
        int row;
    }

    private SvgPixelRuns(Writer out) {
        this.out = out;
    }

    static void write(Composition composition, Renderer renderer, Writer out) throws IOException {
        Size size = composition.size();
        BandedRows rows = new BandedRows(
                own -> own.painter(composition.forPixels().bare()), size, renderer, WorkMeter.whole(Progress.NONE));
        SvgPixelRuns specks = new SvgPixelRuns(out);
        out.write("<g fill=\"none\" stroke-linecap=\"butt\" transform=\"translate(0 0.5)\">\n");
        for (int row = 0; row < size.height(); row++) {
            specks.row(row, rows.pixels(), rows.loadRow(row), size.width());
        }
        specks.flush();
        out.write("</g>\n");
    }

    private void row(int row, int[] pixels, int offset, int width) throws IOException {
        Cancellation.check();
        for (int column = 0; column < width; ) {
            int color = rounded(pixels[offset + column]);
            int start = column++;
            while (column < width && rounded(pixels[offset + column]) == color) {
                column++;
            }
            if (Colors.alpha(color) > 0) {
                add(color, row, start, column);
            }
        }
        if (waiting > MAX_WAITING) {
            flush();
        }
    }

    /**
     * Unpremultiplies a pixel and rounds each channel to a multiple of 5, which gives 52 levels and errors of at most
     * 2.
     */
    private static int rounded(int premultiplied) {
        int color = premultiplied == 0 ? 0 : Colors.unpremultiplied(premultiplied);
        int rounded = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            rounded |= ((((color >>> shift) & 255) + 2) / 5 * 5) << shift;
        }
        return rounded;
    }

    private void add(int color, int row, int start, int end) throws IOException {
        Runs runs = paths.computeIfAbsent(color, first -> new Runs());
        int before = runs.data.length();
        runs.data
                .append('m')
                .append(start - runs.column)
                .append(' ')
                .append(row - runs.row)
                .append('h')
                .append(end - start);
        runs.column = end;
        runs.row = row;
        waiting += runs.data.length() - before;
        if (runs.data.length() > LONGEST_PATH) {
            write(color, runs);
            paths.remove(color);
        }
    }

    private void flush() throws IOException {
        for (Map.Entry<Integer, Runs> path : paths.entrySet()) {
            write(path.getKey(), path.getValue());
        }
        paths.clear();
        waiting = 0;
    }

    private void write(int color, Runs runs) throws IOException {
        out.append("<path")
                .append(SvgPen.paint("stroke", color))
                .append(" d=\"")
                .append(runs.data)
                .append("\"/>\n");
    }
}
