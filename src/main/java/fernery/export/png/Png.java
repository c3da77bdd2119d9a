package fernery.export.png;

import fernery.color.Colors;
import fernery.compose.Page;
import fernery.export.frames.BandedRows;
import fernery.library.PngLabel;
import fernery.library.PresetWriter;
import fernery.model.Paper;
import fernery.model.Size;
import fernery.model.Style;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Writes a PNG band by band, with the preset embedded in a text chunk. ImageIO would need the whole picture in memory,
 * and is much slower.
 */
public final class Png {
    private static final byte RGB = 2;
    static final byte RGBA = 6;

    /** PNG filter types. Sub subtracts the pixel to the left from each pixel, and Up subtracts the one above. */
    static final byte SUB = 1;

    private static final byte UP = 2;

    /** The shortest run of equal pixels for which searching for the run's end saves time. */
    private static final int MIN_RUN = 8;

    private static final int STRIP_PIXELS = 1 << 19;

    private Png() {}

    public static void write(Page page, BandedRows rows, OutputStream stream) throws IOException {
        Size size = page.size().pixels();
        int channels = Colors.alpha(page.preset().get(Style.BACKGROUND)) == 255 ? 3 : 4;
        DataOutputStream out = new DataOutputStream(stream);
        begin(out, size, channels == 3 ? RGB : RGBA);
        PngLabel label = new PngLabel(size, PresetWriter.toml(page.preset()) + BlurNote.of(page.blur()));
        chunk(out, "iTXt", ByteBuffer.wrap(label.chunk()));
        if (page.size().dpi().isPresent()) {
            int perMetre = (int) Math.round(page.size().dpi().getAsInt() * 1000 / Paper.INCH);
            chunk(
                    out,
                    "pHYs",
                    ByteBuffer.allocate(9)
                            .putInt(perMetre)
                            .putInt(perMetre)
                            .put((byte) 1)
                            .clear());
        }
        Zlib zlib = new Zlib();
        chunk(out, "IDAT", Zlib.header());
        for (int top = 0; top < size.height(); top += rows.height()) {
            rows.loadRow(top);
            for (Zlib.Piece piece :
                    deflated(rows, size.width(), Math.min(rows.height(), size.height() - top), channels)) {
                chunk(out, "IDAT", zlib.append(piece));
            }
        }
        chunk(out, "IDAT", zlib.trailer());
        chunk(out, "IEND", ByteBuffer.allocate(0));
    }

    /** Writes the signature and the header of a picture with eight bits in each channel. */
    static void begin(DataOutputStream out, Size size, byte colorType) throws IOException {
        out.writeLong(PngLabel.SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(size.width()).putInt(size.height());
        chunk(out, "IHDR", header.put((byte) 8).put(colorType).clear());
    }

    /**
     * Compresses the current band in parallel, in horizontal strips. The strips do not depend on the number of threads,
     * so neither does the output.
     */
    private static Zlib.Piece[] deflated(BandedRows rows, int width, int height, int channels) {
        int strip = Math.max(1, STRIP_PIXELS / width);
        Zlib.Piece[] pieces = new Zlib.Piece[(height + strip - 1) / strip];
        rows.workers().run(pieces.length, i -> {
            RunDeflater deflater = new RunDeflater();
            byte[] line = new byte[1 + channels * width];
            for (int row = i * strip; row < Math.min(height, (i + 1) * strip); row++) {
                filter(rows.pixels(), row * width, (row + 1) * width, line, channels);
                deflater.write(line);
            }
            pieces[i] = deflater.finish();
        });
        return pieces;
    }

    /** Filters one row into {@code line}, using Up if it equals the row above it in the band, and Sub otherwise. */
    private static void filter(int[] pixels, int from, int to, byte[] line, int channels) {
        Arrays.fill(line, (byte) 0);
        line[0] = from > 0 && Arrays.equals(pixels, from, to, pixels, 2 * from - to, from) ? UP : SUB;
        if (line[0] == SUB) {
            differences(pixels, from, to, line, channels);
        }
    }

    /** Applies the Sub filter. {@code line} must be zeroed beforehand, because runs of equal pixels are skipped. */
    private static void differences(int[] pixels, int from, int to, byte[] line, int channels) {
        int before = 0;
        for (int index = from; index < to; index++) {
            int pixel = channels == 3 ? pixels[index] : Colors.unpremultiplied(pixels[index]);
            int at = 1 + channels * (index - from);
            // Write alpha first: without an alpha channel this is blue's byte, which is overwritten below.
            line[at + channels - 1] = (byte) ((pixel >> 24) - (before >> 24));
            line[at] = (byte) ((pixel >> 16) - (before >> 16));
            line[at + 1] = (byte) ((pixel >> 8) - (before >> 8));
            line[at + 2] = (byte) (pixel - before);
            // Skip a run of equal pixels. Neighbours are often equal by chance, so test a pixel further on too.
            if (index + MIN_RUN < to
                    && ((pixel ^ before) | (pixel ^ pixels[index + 1]) | (pixel ^ pixels[index + MIN_RUN])) == 0) {
                int same = Arrays.mismatch(pixels, index, to - 1, pixels, index + 1, to);
                index = same < 0 ? to : index + same;
            }
            before = pixel;
        }
    }

    static void chunk(DataOutputStream out, String type, ByteBuffer data) throws IOException {
        out.writeInt(data.limit());
        CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32());
        checked.write(type.getBytes(StandardCharsets.US_ASCII));
        checked.write(data.array(), data.arrayOffset(), data.limit());
        out.writeInt((int) checked.getChecksum().getValue());
    }
}
