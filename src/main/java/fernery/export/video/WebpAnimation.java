package fernery.export.video;

import fernery.color.Colors;
import fernery.concurrent.Cancellation;
import fernery.export.frames.Recording;
import fernery.model.Size;
import fernery.text.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * Puts still WebP pictures together into an animation, as RFC 9649 defines it. ffmpeg's own animations either merge
 * frames, or blend each over the last so that a transparent figure leaves a trail.
 */
final class WebpAnimation {
    private static final int ANIMATED_WITH_ALPHA = 0x12;
    private static final byte BLEND = 0;
    private static final byte REPLACE = 2;

    /** The bytes of a chunk's type and length. */
    private static final int CHUNK_HEADER = 8;

    /** The bytes of a still's extended header, which a frame must not have. */
    private static final int EXTENDED_HEADER = CHUNK_HEADER + 10;

    private static final long LARGEST_FILE = 0xffff_fffeL;

    /** The VP8L chunk of a lossless picture of one transparent pixel, which is blended over a frame that is held. */
    private static final byte[] NO_CHANGE =
            HexFormat.of().parseHex("5650384c0e000000" + "2f00000010071011118888fe0700");

    private WebpAnimation() {}

    /** Writes the animation from files that each hold a run of stills, one straight after another. */
    static void write(Recording recording, List<Path> parts, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            write(out, chunk("RIFF", 4).put(ascii("WEBP")));
            write(out, putSize(chunk("VP8X", 10).putInt(ANIMATED_WITH_ALPHA), recording.size()));
            // Playing 0 times means for ever.
            write(out, chunk("ANIM", 6).putInt(Colors.TRANSPARENT).putShort((short) (recording.loops() ? 0 : 1)));
            byte[] before = {};
            int frame = 0;
            for (Path part : parts) {
                try (InputStream in = new BufferedInputStream(Files.newInputStream(part))) {
                    for (byte[] still = nextStill(in); still.length > 0; still = nextStill(in)) {
                        Cancellation.check();
                        write(out, frame(recording, frame++, still, Arrays.equals(still, before)));
                        before = still;
                    }
                }
            }
        }
        if (Files.size(file) > LARGEST_FILE) {
            throw new InputException("a WebP cannot be larger than 4 GB; record a .webm, which has no limit");
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(littleEndian(4).putInt(0, (int) (channel.size() - CHUNK_HEADER)), 4);
        }
    }

    private static ByteBuffer frame(Recording recording, int frame, byte[] still, boolean held) {
        byte[] picture = held ? NO_CHANGE : still;
        ByteBuffer chunk = chunk("ANMF", 16 + picture.length).put(new byte[6]);
        putSize(chunk, held ? new Size(1, 1) : recording.size());
        // Delays are differences of rounded times, so that the errors do not add up.
        put24(chunk, (int)
                (Math.round((frame + 1) * 1000.0 / recording.fps()) - Math.round(frame * 1000.0 / recording.fps())));
        return chunk.put(held ? BLEND : REPLACE).put(picture);
    }

    /** Returns the number of stills in a part, or -1 if it is missing or cut short. */
    static int countStills(Path part) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(part))) {
            int count = 0;
            while (nextStill(in).length > 0) {
                count++;
            }
            return count;
        } catch (IOException damaged) {
            return -1;
        }
    }

    /** Reads the next still's chunks of alpha and colour, or returns an empty array at the end of the file. */
    private static byte[] nextStill(InputStream in) throws IOException {
        byte[] header = in.readNBytes(CHUNK_HEADER);
        if (header.length == 0) {
            return header;
        }
        int length = littleEndian(CHUNK_HEADER).put(header).getInt(4);
        byte[] content = in.readNBytes(Math.max(0, length));
        if (content.length != length || length < 4 + EXTENDED_HEADER) {
            throw new EOFException("a frame is cut short");
        }
        boolean extended = Arrays.equals(content, 4, 8, ascii("VP8X"), 0, 4);
        return Arrays.copyOfRange(content, extended ? 4 + EXTENDED_HEADER : 4, length);
    }

    private static void write(OutputStream out, ByteBuffer chunk) throws IOException {
        out.write(chunk.array(), chunk.arrayOffset(), chunk.limit());
    }

    private static ByteBuffer chunk(String type, int length) {
        return littleEndian(CHUNK_HEADER + length).put(ascii(type)).putInt(length);
    }

    private static ByteBuffer putSize(ByteBuffer bytes, Size size) {
        put24(bytes, size.width() - 1);
        put24(bytes, size.height() - 1);
        return bytes;
    }

    private static void put24(ByteBuffer bytes, int value) {
        bytes.putShort((short) value).put((byte) (value >> 16));
    }

    private static ByteBuffer littleEndian(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
