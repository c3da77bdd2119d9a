package fernery.export.folder;

import fernery.color.Colors;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.Recording;
import fernery.export.frames.StoredFrameSupplier;
import fernery.library.PngLabel;
import fernery.model.Size;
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
public record StoredFrames(FrameFolder folder) implements StoredFrameSupplier {
    @Override
    public FramePipeline pipeline(Recording recording) {
        // A frame is read whole even if it is then scaled down.
        return FramePipeline.reading(folder.recording().size());
    }

    /** A retouched frame may have gained transparency. */
    @Override
    public boolean mayHaveAlpha(Recording recording) throws IOException {
        for (int frame = 0; frame < folder.recording().frames(); frame++) {
            if (PngLabel.read(folder.file(frame)).isEmpty() || PngLabel.hasAlphaChannel(folder.file(frame))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Frame read(Recording recording, int index) throws IOException {
        Size size = folder.recording().size();
        int[] pixels = read(folder.file((int) ((long) index * folder.recording().frames() / recording.frames())), size)
                .getRGB(0, 0, size.width(), size.height(), null, 0, size.width());
        Arrays.setAll(pixels, i -> Colors.premultiplied(pixels[i]));
        return new Frame(size, pixels);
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
