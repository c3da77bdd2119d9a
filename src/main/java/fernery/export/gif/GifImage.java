package fernery.export.gif;

import fernery.export.frames.Differences;
import fernery.render.frame.Block;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes one GIF frame as the rectangle in which it differs from the previous frame. ImageIO does the compression. */
final class GifImage {
    private static final int SCREEN_BYTES = 13;
    private static final int DESCRIPTOR_BYTES = 10;
    private static final byte IMAGE = 0x2c;
    private static final byte EXTENSION = 0x21;

    private GifImage() {}

    /**
     * Returns a frame's image descriptor followed by its compressed data.
     *
     * @param indexes the frame's palette indexes, row by row
     * @param before the previous frame's indexes, or an empty array for the first frame
     */
    static byte[] encode(byte[] indexes, byte[] before, int width) throws IOException {
        Block box = Differences.changed(indexes, before, width, 1);
        byte[] grey = new byte[256];
        for (int i = 0; i < grey.length; i++) {
            grey[i] = (byte) i;
        }
        BufferedImage image = new BufferedImage(
                box.width(),
                box.height(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, 256, grey, grey, grey));
        byte[] data = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int row = 0, i = 0; row < box.height(); row++) {
            for (int at = (box.top() + row) * width + box.left(), end = at + box.width(); at < end; at++) {
                data[i++] = before.length > 0 && indexes[at] == before[at] ? (byte) GifPalette.UNCHANGED : indexes[at];
            }
        }
        ByteBuffer compressed = imageData(encodeAsFile(image));
        return ByteBuffer.allocate(DESCRIPTOR_BYTES + compressed.remaining())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(IMAGE)
                .putShort((short) box.left())
                .putShort((short) box.top())
                .putShort((short) box.width())
                .putShort((short) box.height())
                .put((byte) 0)
                .put(compressed)
                .array();
    }

    /**
     * Encodes the image as a complete GIF file. Using a separate file for each frame lets frames be compressed in
     * parallel.
     */
    private static byte[] encodeAsFile(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), parameters);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /**
     * Extracts the compressed data from a single-image GIF file: everything after the image descriptor and any local
     * colour table, up to the one-byte trailer.
     */
    private static ByteBuffer imageData(byte[] gif) {
        int at = SCREEN_BYTES + tableBytes(gif[10]);
        while (gif[at] == EXTENSION) {
            at += 2;
            while (gif[at] != 0) {
                at += 1 + (gif[at] & 255);
            }
            at++;
        }
        at += DESCRIPTOR_BYTES + tableBytes(gif[at + DESCRIPTOR_BYTES - 1]);
        return ByteBuffer.wrap(gif, at, gif.length - 1 - at);
    }

    private static int tableBytes(byte flags) {
        return flags < 0 ? 3 * (2 << (flags & 7)) : 0;
    }
}
