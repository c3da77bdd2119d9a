package fernery.export.folder;

import fernery.color.Colors;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import fernery.text.InputException;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Supplies frames by reading a folder's PNG files instead of rendering them, so that any retouching is kept. */
public record StoredFrames(FrameFolder folder) implements FrameSupplier {

    @Override
    public FramePipeline pipeline(Recording recording) {
        return FramePipeline.reading(recording.size());
    }

    /** Any one file may have been retouched, so no frame stands in for another. */
    @Override
    public int[] originals(Recording recording) {
        return recording.allFrames();
    }

    @Override
    public Frame frame(Recording recording, int index, Renderer renderer) throws IOException {
        Size stored = folder.recording().size();
        BufferedImage image =
                read(folder.file((int) ((long) index * folder.recording().frames() / recording.frames())), stored);
        Size size = recording.size().equals(stored.even()) ? stored.even() : stored;
        int[] pixels = new int[size.pixels()];
        // If an odd width or height was rounded up for MP4, repeat the last column or row.
        for (int row = 0; row < size.height(); row++) {
            int start = row * size.width();
            image.getRGB(0, Math.min(row, stored.height() - 1), stored.width(), 1, pixels, start, size.width());
            Arrays.fill(pixels, start + stored.width(), start + size.width(), pixels[start + stored.width() - 1]);
        }
        Arrays.setAll(pixels, i -> Colors.premultiplied(pixels[i]));
        return AreaAverage.scaledDown(new Frame(size, pixels), recording.size());
    }

    /**
     * Converts a greyscale image to ARGB by copying its samples. Java treats grey samples as linear and would brighten
     * them, although a PNG's are sRGB. Colour images are returned unchanged.
     */
    private static BufferedImage withTrueGreys(BufferedImage image) {
        if (image.getColorModel().getNumColorComponents() > 1) {
            return image;
        }
        BufferedImage colored = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        Raster samples = image.getRaster();
        int extraBits = image.getColorModel().getComponentSize(0) - Byte.SIZE;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int alpha = samples.getNumBands() > 1 ? samples.getSample(x, y, 1) >> extraBits : 255;
                colored.setRGB(x, y, (alpha << 24) | ((samples.getSample(x, y, 0) >> extraBits) * 0x010101));
            }
        }
        return colored;
    }

    private static BufferedImage read(Path file, Size size) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in, true, true);
            if (reader.getWidth(0) != size.width() || reader.getHeight(0) != size.height()) {
                throw new InputException(file + " is not " + size + ", as the other frames are");
            }
            return withTrueGreys(reader.read(0));
        } catch (IIOException e) {
            throw new InputException(file + " is damaged; delete it, and \"fernery record\" writes it again");
        } finally {
            reader.dispose();
        }
    }
}
