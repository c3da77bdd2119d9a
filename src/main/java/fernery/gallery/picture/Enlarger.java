package fernery.gallery.picture;

import fernery.color.Colors;
import fernery.model.Size;
import fernery.render.frame.Frame;
import java.util.Arrays;

/**
 * Enlarges a frame by bilinear interpolation. Each of its rows is widened once, and the output rows are blends of two
 * of those, in a loop that the JIT compiler vectorises.
 */
final class Enlarger {
    private Enlarger() {}

    /** Writes the frame into {@code pixels}, stretched to a size. */
    static void enlarge(Frame frame, Size size, int[] pixels) {
        int width = size.width();
        double[] columns = new double[width];
        Arrays.setAll(columns, x -> position(x, width, frame.size().width()));
        int[] upper = new int[width];
        int[] lower = new int[width];
        int[] blended = new int[width];
        int upperRow = -1;
        widen(frame, 0, columns, lower);
        for (int y = 0; y < size.height(); y++) {
            double position = position(y, size.height(), frame.size().height());
            while (upperRow < (int) position) {
                upperRow++;
                System.arraycopy(lower, 0, upper, 0, width);
                widen(frame, Math.min(upperRow + 1, frame.size().height() - 1), columns, lower);
            }
            blend(upper, lower, position - upperRow, blended);
            System.arraycopy(blended, 0, pixels, y * width, width);
        }
    }

    /** Returns where an output pixel's centre lies, in source pixels from the centre of the first one. */
    private static double position(int index, int outputs, int sources) {
        return Math.max(0, Math.min(sources - 1, (index + 0.5) * sources / outputs - 0.5));
    }

    private static void widen(Frame frame, int row, double[] columns, int[] widened) {
        int[] source = frame.pixels();
        int start = row * frame.size().width();
        int last = start + frame.size().width() - 1;
        for (int x = 0; x < columns.length; x++) {
            int left = (int) columns[x];
            widened[x] = Colors.mix(source[start + left], source[Math.min(start + left + 1, last)], columns[x] - left);
        }
    }

    private static void blend(int[] upper, int[] lower, double fraction, int[] blended) {
        for (int x = 0; x < blended.length; x++) {
            blended[x] = Colors.mix(upper[x], lower[x], fraction);
        }
    }
}
