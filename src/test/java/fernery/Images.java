package fernery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.color.Colors;
import fernery.model.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Measures and compares pictures, which are arrays of ARGB pixels. */
public final class Images {
    /** The most {@link #error} that the playback cache may add to a tiny picture that is all fine detail. */
    public static final double COMPRESSION_ERROR = 6;

    private static final int BLOCK = 8;

    private Images() {}

    /** Means of blocks, since two renderers smooth an edge in ways of their own. */
    public static int[] blurred(int[] pixels, Size size) {
        int columns = size.width() / BLOCK;
        return IntStream.range(0, columns * (size.height() / BLOCK))
                .map(block -> {
                    int corner = BLOCK * (block / columns * size.width() + block % columns);
                    // Two channels at a time. A block has 2^6 pixels.
                    int redBlue = 0;
                    int alphaGreen = 0;
                    for (int row = 0; row < BLOCK; row++) {
                        for (int i = corner + row * size.width(), end = i + BLOCK; i < end; i++) {
                            redBlue += pixels[i] & 0xff00ff;
                            alphaGreen += (pixels[i] >>> 8) & 0xff00ff;
                        }
                    }
                    return ((alphaGreen << 2) & 0xff00ff00) | ((redBlue >> 6) & 0xff00ff);
                })
                .toArray();
    }

    /**
     * How much a picture differs from the expected one, as a share of the expected one's ink: 0 if they are equal, and
     * 1 if it is blank.
     */
    public static double difference(int[] actual, int[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        double wrong = IntStream.range(0, actual.length)
                .mapToDouble(i -> distance(actual[i], expected[i]))
                .average()
                .orElseThrow();
        return wrong == 0 ? 0 : wrong / ink(expected);
    }

    /** The mean distance of a pixel from the background, which is the commonest colour. */
    public static double ink(int[] pixels) {
        int background = background(pixels);
        return Arrays.stream(pixels)
                .mapToDouble(pixel -> distance(background, pixel))
                .average()
                .orElseThrow();
    }

    /** The share of the pixels that differ from the commonest colour. */
    public static double inked(int[] pixels) {
        int background = background(pixels);
        return (double) Arrays.stream(pixels)
                        .filter(pixel -> pixel != background)
                        .count()
                / pixels.length;
    }

    private static int background(int[] pixels) {
        Map<Integer, Long> counts =
                Arrays.stream(pixels).boxed().collect(Collectors.groupingBy(pixel -> pixel, Collectors.counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Summed over alpha, red, green and blue. */
    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            sum += Math.abs(((one >> shift) & 255) - ((other >> shift) & 255));
        }
        return sum;
    }

    /** White where two pictures differ by a twelfth of the range or more, and black where they agree. */
    public static int[] differences(int[] one, int[] other) {
        return IntStream.range(0, one.length)
                .map(i -> Colors.BLACK | 0x010101 * Math.min(255, 4 * distance(one[i], other[i])))
                .toArray();
    }

    /** Writes opaque pictures of one size side by side, as a PNG. */
    public static void write(Path file, Size size, int[]... pictures) throws IOException {
        BufferedImage image =
                new BufferedImage(pictures.length * size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < pictures.length; i++) {
            image.setRGB(i * size.width(), 0, size.width(), size.height(), pictures[i], 0, size.width());
        }
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
    }

    /** The root mean square of the difference in a channel, out of 255. */
    public static double error(int[] actual, int[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        double squares = 0;
        for (int i = 0; i < actual.length; i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                squares += Math.pow((actual[i] >> shift & 255) - (expected[i] >> shift & 255), 2);
            }
        }
        return Math.sqrt(squares / (3.0 * actual.length));
    }
}
