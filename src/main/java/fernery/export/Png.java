package fernery.export;

import fernery.color.Colors;
import fernery.figure.Field;
import fernery.library.PngLabel;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Scene;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;

/** Writes PNG as a stream, with the preset inside. ImageIO would need the whole picture at once, and thrice the time. */
final class Png {
    private static final int RGB = 2;
    private static final int RGBA = 6;
    private static final byte FILTER_NONE = 0;
    private static final byte FILTER_SUB = 1;
    private static final int CHUNK_BYTES = 1 << 16;

    private final DataOutputStream out;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final byte[] compressed = new byte[CHUNK_BYTES];
    private int filled;

    private Png(OutputStream out) {
        this.out = new DataOutputStream(out);
    }

    static PngLabel label(Preset preset, Size size) {
        return new PngLabel(size, PresetWriter.toml(preset));
    }

    static void write(Scene scene, Rows rows, OutputStream out) throws IOException {
        Png png = new Png(out);
        try {
            png.write(scene, rows);
        } finally {
            png.deflater.end();
        }
    }

    private void write(Scene scene, Rows rows) throws IOException {
        Size size = scene.size();
        int channels = Colors.alpha(scene.preset().get(Style.BACKGROUND)) == 255 ? 3 : 4;
        out.writeLong(PngLabel.SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(size.width()).putInt(size.height());
        chunk(
                "IHDR",
                header.put((byte) 8).put((byte) (channels == 3 ? RGB : RGBA)).array(),
                13);
        byte[] label = label(scene.preset(), size).chunk();
        chunk("iTXt", label, label.length);
        byte[] line = new byte[1 + channels * size.width()];
        // Differences suit a field's gradients; a drawing's flat colours deflate as well without them.
        line[0] = scene.figure() instanceof Field ? FILTER_SUB : FILTER_NONE;
        for (int row = 0; row < size.height(); row++) {
            unpack(rows.pixels(), rows.offset(row), line, channels);
            for (int i = line.length - 1; i > channels && line[0] == FILTER_SUB; i--) {
                line[i] -= line[i - channels];
            }
            deflater.setInput(line);
            while (!deflater.needsInput()) {
                deflate();
            }
        }
        deflater.finish();
        while (!deflater.finished()) {
            deflate();
        }
        chunk("IDAT", compressed, filled);
        chunk("IEND", compressed, 0);
    }

    private static void unpack(int[] pixels, int offset, byte[] line, int channels) {
        for (int i = 1, index = offset; i < line.length; i += channels, index++) {
            int pixel = channels == 3 ? pixels[index] : Colors.unpremultiplied(pixels[index]);
            line[i + channels - 1] = (byte) (pixel >> 24);
            line[i] = (byte) (pixel >> 16);
            line[i + 1] = (byte) (pixel >> 8);
            line[i + 2] = (byte) pixel;
        }
    }

    private void deflate() throws IOException {
        filled += deflater.deflate(compressed, filled, compressed.length - filled);
        if (filled == compressed.length) {
            chunk("IDAT", compressed, filled);
            filled = 0;
        }
    }

    private void chunk(String type, byte[] data, int length) throws IOException {
        out.writeInt(length);
        CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32());
        checked.write(type.getBytes(StandardCharsets.US_ASCII));
        checked.write(data, 0, length);
        out.writeInt((int) checked.getChecksum().getValue());
    }
}
