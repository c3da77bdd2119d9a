package fernery.export.frames;

import fernery.model.Size;
import fernery.render.frame.Frame;
import java.util.Arrays;

/** Scales a frame down by any ratio, giving each new pixel the mean of the area that it covers. */
final class AreaAverage {
    private AreaAverage() {}

    static Frame scaledDown(Frame frame, Size size) {
        return narrowedAndTransposed(narrowedAndTransposed(frame, size.width()), size.height());
    }

    private static Frame narrowedAndTransposed(Frame frame, int width) {
        int height = frame.size().height();
        double span = (double) frame.size().width() / width;
        int[] result = new int[width * height];
        Arrays.setAll(result, i -> {
            int column = i / height;
            return mean(frame, i % height, column * span, (column + 1) * span);
        });
        return new Frame(new Size(height, width), result);
    }

    private static int mean(Frame frame, int row, double from, double to) {
        int width = frame.size().width();
        int color = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            double sum = 0;
            for (int column = (int) from; column < Math.min(width, to); column++) {
                double covered = Math.min(to, column + 1) - Math.max(from, column);
                sum += covered * ((frame.pixels()[row * width + column] >> shift) & 255);
            }
            color |= (int) Math.round(sum / (to - from)) << shift;
        }
        return color;
    }
}
