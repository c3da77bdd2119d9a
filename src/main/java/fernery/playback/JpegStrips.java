package fernery.playback;

import fernery.color.Colors;
import fernery.concurrent.ParallelFor;
import fernery.model.Size;
import fernery.render.frame.Frame;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Compresses a frame as horizontal strips of JPEG, which threads can encode and decode side by side. Colour is kept at
 * full resolution, since fractals have coloured detail down to single pixels.
 */
final class JpegStrips {
    /** At this quality the peak signal-to-noise ratio of the bundled presets is about 40 dB. */
    private static final float QUALITY = 0.94f;

    private static final int STRIP_PIXELS = 1 << 17;

    /** The side of a JPEG block. Strips are a whole number of blocks high, so they leave no seams. */
    private static final int BLOCK = 8;

    /** Bytes of red, green and blue. The codec works in this order, and copies any other a byte at a time. */
    private static final ImageTypeSpecifier RGB = ImageTypeSpecifier.createInterleaved(
            ColorSpace.getInstance(ColorSpace.CS_sRGB), new int[] {0, 1, 2}, DataBuffer.TYPE_BYTE, false, false);

    private JpegStrips() {}

    private static int stripRows(Size size) {
        return Math.max(1, STRIP_PIXELS / size.width() / BLOCK) * BLOCK;
    }

    static List<byte[]> encode(Frame frame, ParallelFor workers) {
        Size size = frame.size();
        int step = stripRows(size) * size.width();
        byte[][] strips = new byte[(size.pixels() + step - 1) / step][];
        workers.run(
                strips.length,
                i -> strips[i] = compress(
                        image(frame.pixels(), i * step, Math.min(step, size.pixels() - i * step), size.width())));
        return List.of(strips);
    }

    /** Writes the frame's premultiplied ARGB into {@code pixels}. */
    static void decode(List<byte[]> strips, Size size, int[] pixels, ParallelFor workers) {
        int step = stripRows(size) * size.width();
        workers.run(
                strips.size(),
                i -> unpack(
                        samples(decompress(strips.get(i))),
                        pixels,
                        i * step,
                        Math.min(step, size.pixels() - i * step)));
    }

    /** Returns a strip as an image. JPEG has no alpha, so if any is needed it follows the colours as rows of grey. */
    private static BufferedImage image(int[] pixels, int first, int count, int width) {
        int commonBits = ~0;
        for (int i = first; i < first + count; i++) {
            commonBits &= pixels[i];
        }
        boolean opaque = Colors.alpha(commonBits) == 255;
        BufferedImage image = RGB.createBufferedImage(width, count / width * (opaque ? 1 : 2));
        byte[] samples = samples(image);
        for (int i = 0; i < count; i++) {
            int pixel = pixels[first + i];
            samples[3 * i] = (byte) (pixel >> 16);
            samples[3 * i + 1] = (byte) (pixel >> 8);
            samples[3 * i + 2] = (byte) pixel;
        }
        for (int i = 3 * count; i < samples.length; i++) {
            samples[i] = (byte) Colors.alpha(pixels[first + i / 3 - count]);
        }
        return image;
    }

    private static void unpack(byte[] samples, int[] pixels, int first, int count) {
        // One load of four bytes is several times faster than three of one. The last pixel has no fourth byte after it.
        ByteBuffer words = ByteBuffer.wrap(samples);
        int last = count - 1;
        for (int i = 0; i < last; i++) {
            pixels[first + i] = Colors.BLACK | (words.getInt(3 * i) >> 8);
        }
        pixels[first + last] =
                Colors.BLACK | (samples[3 * last] << 16) | Short.toUnsignedInt(words.getShort(3 * last + 1));
        for (int i = 0; i < samples.length / 3 - count; i++) {
            int alpha = samples[3 * (count + i) + 1] & 255;
            int pixel = alpha;
            for (int channel = 0; channel < 3; channel++) {
                // A premultiplied channel may not exceed the alpha.
                pixel = (pixel << 8) | Math.min(alpha, samples[3 * i + channel] & 255);
            }
            pixels[first + i] = pixel;
        }
    }

    private static byte[] samples(BufferedImage image) {
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    private static byte[] compress(BufferedImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(QUALITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, withoutSubsampling(writer, image, parameters)), parameters);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static IIOMetadata withoutSubsampling(ImageWriter writer, BufferedImage image, ImageWriteParam parameters)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
        String format = metadata.getNativeMetadataFormatName();
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(format);
        IIOMetadataNode luma =
                (IIOMetadataNode) root.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", "1");
        luma.setAttribute("VsamplingFactor", "1");
        metadata.setFromTree(format, root);
        return metadata;
    }

    private static BufferedImage decompress(byte[] strip) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(strip))) {
            reader.setInput(stream, true, true);
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setDestination(RGB.createBufferedImage(reader.getWidth(0), reader.getHeight(0)));
            return reader.read(0, parameters);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            reader.dispose();
        }
    }
}
