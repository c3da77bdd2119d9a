package fernery.library;

import fernery.io.TextFile;
import fernery.model.Size;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * The metadata of a PNG that Fernery wrote: its size, and the TOML of the preset that it shows. The TOML is stored in
 * an iTXt chunk, as defined by the PNG specification (ISO/IEC 15948).
 */
public record PngLabel(Size size, String toml) {
    /**
     * The start of the iTXt chunk's data: the keyword, then five zero bytes that end the keyword and mean uncompressed
     * text with no language tag and no translated keyword.
     */
    private static final byte[] PREFIX = "fernery\0\0\0\0\0".getBytes(StandardCharsets.US_ASCII);

    /** The first eight bytes of every PNG file. */
    public static final long SIGNATURE = 0x89504e470d0a1a0aL;

    /**
     * The signature and IHDR chunk that start every PNG. Width and height are plain integers, since another program's
     * PNG may be outside the limits of {@link Size}.
     */
    private record Header(boolean png, int width, int height) {
        private static final int BYTES = 33;

        static Header read(InputStream in) throws IOException {
            ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(BYTES), BYTES));
            return new Header(bytes.getLong(0) == SIGNATURE, bytes.getInt(16), bytes.getInt(20));
        }
    }

    /** Returns the data of the iTXt chunk, without its length, type or checksum. */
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

    /** Returns whether a PNG's colour type, the byte after its size and bit depth, has the bit for alpha. */
    public static boolean hasAlphaChannel(Path file) {
        byte[] start = TextFile.bytes(file, Header.BYTES);
        return start.length == Header.BYTES && (start[25] & 4) != 0;
    }

    /** Returns whether the file is a PNG of the given size, with or without an embedded preset. */
    public static boolean hasSize(Path file, Size size) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Header.read(in).equals(new Header(true, size.width(), size.height()));
        }
    }

    /**
     * Reads a PNG's size and embedded preset. Returns empty if the file is not a PNG, has no preset, or is cut off
     * before the preset ends.
     */
    public static Optional<PngLabel> read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            Header header = Header.read(in);
            if (!header.png()) {
                return Optional.empty();
            }
            for (int length = in.readInt(); length >= 0; length = in.readInt()) {
                boolean text = new String(in.readNBytes(4), StandardCharsets.US_ASCII).equals("iTXt");
                byte[] data = in.readNBytes(text && length <= TextFile.MAX_BYTES ? length : 0);
                if (data.length >= PREFIX.length && Arrays.equals(data, 0, PREFIX.length, PREFIX, 0, PREFIX.length)) {
                    String toml = new String(data, PREFIX.length, data.length - PREFIX.length, StandardCharsets.UTF_8);
                    return data.length == length
                            ? Optional.of(new PngLabel(new Size(header.width(), header.height()), toml))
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
