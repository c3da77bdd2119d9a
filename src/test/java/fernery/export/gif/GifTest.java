package fernery.export.gif;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.export.Notices;
import fernery.export.Output;
import fernery.export.Recorder;
import fernery.export.frames.Recording;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GifTest {
    @TempDir
    Path folder;

    private final Notices notices = new Notices();
    private final List<int[]> frames = new ArrayList<>();
    private final List<Integer> delays = new ArrayList<>();
    private final List<Integer> areas = new ArrayList<>();
    private boolean loops;

    /** Records, and plays the file back through ImageIO's reader. */
    private void record(Recording recording) throws IOException {
        Path file = folder.resolve("a.gif");
        new Recorder(Output.of(file), notices).record(recording);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        BufferedImage screen =
                new BufferedImage(recording.size().width(), recording.size().height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = screen.createGraphics();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            for (int i = 0; i < reader.getNumImages(true); i++) {
                IIOMetadataNode tree =
                        (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                BufferedImage image = reader.read(i);
                graphics.drawImage(
                        image,
                        number(tree, "ImageDescriptor", "imageLeftPosition"),
                        number(tree, "ImageDescriptor", "imageTopPosition"),
                        null);
                frames.add(Fixtures.pixels(screen));
                delays.add(10 * number(tree, "GraphicControlExtension", "delayTime"));
                areas.add(image.getWidth() * image.getHeight());
                loops |= tree.getElementsByTagName("ApplicationExtension").getLength() > 0;
            }
        }
    }

    private static int number(IIOMetadataNode tree, String element, String attribute) {
        return Integer.parseInt(
                ((IIOMetadataNode) tree.getElementsByTagName(element).item(0)).getAttribute(attribute));
    }

    @Test
    void delaysCarryTheirRemainder() throws IOException {
        record(Notices.recording(Fixtures.preset("koch-island"), "grow", 33, 21, 30, 30));

        assertThat(delays).hasSize(30).startsWith(30, 30, 40, 30, 30, 40);
        assertThat(delays.stream().mapToInt(delay -> delay).sum()).isEqualTo(1000);
        assertThat(loops).isTrue();
        assertThat(notices.said).isEmpty();
    }

    @Test
    void aboveFiftyFramesASecondItKeepsTheDurationAndSaysSo() throws IOException {
        record(Notices.recording(Fixtures.preset("koch-island", "animation.grow.repeat=once"), "grow", 20, 20, 60, 60));

        assertThat(delays).hasSize(50).containsOnly(20);
        assertThat(loops).isFalse();
        assertThat(notices.said).singleElement().asString().contains("50");
    }

    @Test
    void coloursSuitEveryFrameThoughTheFirstIsEmpty() throws IOException {
        Recording recording = Notices.recording(
                Fixtures.preset("hexagonal-gosper", "depth=2", "style.line-width=40"), "trace", 161, 121, 12, 10);
        record(recording);

        assertThat(Images.inked(frames.get(0))).isZero();
        for (int i = 0; i < 12; i++) {
            assertThat(Images.difference(frames.get(i), Notices.frame(recording, i)))
                    .isLessThan(0.02);
        }
    }

    @Test
    void whatKeepsStillIsNeitherStoredAgainNorFlickers() throws IOException {
        record(Notices.recording(Fixtures.preset("acacia"), "wind", 200, 100, 8, 10));

        assertThat(areas.subList(1, 8)).allMatch(area -> area < 0.55 * 200 * 100);
        assertThat(frames)
                .allMatch(frame -> IntStream.range(0, frame.length)
                        .filter(i -> i % 200 < 80)
                        .allMatch(i -> frame[i] == frames.get(0)[i]));
    }

    @Test
    void gradientsAreRightOnAverageOverEachPatch() throws IOException {
        Recording recording = Notices.recording(
                Fixtures.preset("newton-basins", "view.center=[1, 0]", "view.width=0.6"), "colors", 128, 128, 12, 10);
        record(recording);
        int[] exact = Notices.frame(recording, 3);

        double worst = 0;
        for (int patch = 0; patch < 16 * 16 * 3; patch++) {
            int corner = patch / 48 * 8 * 128 + patch / 3 % 16 * 8;
            int shift = 8 * (patch % 3);
            worst = Math.max(
                    worst,
                    Math.abs(IntStream.range(0, 64)
                            .map(i -> corner + i / 8 * 128 + i % 8)
                            .map(i -> ((frames.get(3)[i] >> shift) & 255) - ((exact[i] >> shift) & 255))
                            .average()
                            .orElseThrow()));
        }
        assertThat(worst).isLessThan(6);
    }
}
