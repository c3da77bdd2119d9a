package fernery.export.video;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks a Matroska or WebM file (RFC 9559). */
final class Matroska {
    private Matroska() {}

    /**
     * Returns whether the file ends where its second element, the segment, says. ffmpeg fills in that length last, so
     * it is wrong in a file that was cut short.
     */
    static boolean isWhole(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer start = ByteBuffer.wrap(in.readNBytes(256));
            long header = length(start);
            long segment = length(start.position(start.position() + (int) header));
            return start.position() + segment == Files.size(file);
        } catch (IOException | RuntimeException cutShort) {
            return false;
        }
    }

    /** Skips an element's four-byte id and reads its length, whose leading zero bits count its further bytes. */
    private static long length(ByteBuffer bytes) {
        int first = bytes.position(bytes.position() + 4).get() & 255;
        long length = first - Long.highestOneBit(first);
        for (int more = Integer.numberOfLeadingZeros(first) - 24; more > 0; more--) {
            length = (length << 8) | (bytes.get() & 255);
        }
        return length;
    }
}
