package fernery.library;

import fernery.model.Limits;
import fernery.model.Size;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What a PNG that Fernery wrote says of itself: its size, and the preset that it shows. */
public record PngLabel(Size size, String toml) {
    /** An iTXt chunk's keyword, and the five zero bytes that say: not compressed, no language, no translation. */
    private static final byte[] PREFIX = "fernery\0\0\0\0\0".getBytes(StandardCharsets.US_ASCII);

    public static final long SIGNATURE = 0x89504e470d0a1a0aL;

    /** The data of the iTXt chunk. */
    public byte[] chunk() {
        byte[] text = toml.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(PREFIX.length + text.length)
                .put(PREFIX)
                .put(text)
                .array();
    }

    public static boolean isPng(Path file) {
        byte[] start = TextFile.bytes(file, Long.BYTES);
        return start.length == Long.BYTES && ByteBuffer.wrap(start).getLong() == SIGNATURE;
    }

    /** The label, unless the file is not a PNG, has none, or ends before it. */
    public static Optional<PngLabel> read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            if (in.readLong() != SIGNATURE) {
                return Optional.empty();
            }
            in.skipNBytes(8);
            int width = in.readInt();
            int height = in.readInt();
            in.skipNBytes(9);
            for (int length = in.readInt(); length >= 0; length = in.readInt()) {
                boolean text = new String(in.readNBytes(4), StandardCharsets.US_ASCII).equals("iTXt");
                byte[] data = in.readNBytes(text && length <= Limits.FILE_BYTES ? length : 0);
                if (data.length >= PREFIX.length && Arrays.equals(data, 0, PREFIX.length, PREFIX, 0, PREFIX.length)) {
                    String toml = new String(data, PREFIX.length, data.length - PREFIX.length, StandardCharsets.UTF_8);
                    return data.length == length
                            ? Optional.of(new PngLabel(new Size(width, height), toml))
                            : Optional.empty();
                }
                in.skipNBytes(length - data.length + 4L);
            }
            return Optional.empty();
        } catch (EOFException e) {
            return Optional.empty();
        }
    }
}
