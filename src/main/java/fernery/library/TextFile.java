package fernery.library;

import fernery.model.Limits;
import fernery.text.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as people save it: UTF-8, UTF-16 with a byte-order mark, or Windows-1252, with any line ends. */
public final class TextFile {
    /** It ends a file, as it did under DOS. */
    public static final char CTRL_Z = 0x1a;

    /** Bytes by which a large file's encoding is judged. */
    private static final int HEAD = 1 << 16;

    private TextFile() {}

    /** A definition file's text, with lines ending in LF. */
    public static String read(Path file) {
        byte[] bytes = bytes(file, Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new InputException(file + ": it is larger than the limit of 16 MB");
        }
        return decode(file, bytes, true);
    }

    /** The start of a file's text, by which to tell its format. */
    public static String head(Path file) {
        byte[] bytes = bytes(file, HEAD);
        return decode(file, bytes, bytes.length < HEAD);
    }

    /** Streams a file of any size. Line ends, and a Ctrl-Z, are left to the caller. */
    public static BufferedReader open(Path file) throws IOException {
        byte[] head = bytes(file, HEAD);
        BufferedReader reader = new BufferedReader(
                new InputStreamReader(Files.newInputStream(file), charset(head, head.length < HEAD)), HEAD);
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    static byte[] bytes(Path file, int most) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file + (Files.isDirectory(file) ? ": this is a folder, not a file" : ": there is no such file"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw Disk.unreadable(file, e);
        }
    }

    private static String decode(Path file, byte[] bytes, boolean whole) {
        String text = new String(bytes, charset(bytes, whole));
        int end = text.indexOf(CTRL_Z);
        text = text.substring(text.startsWith("\ufeff") ? 1 : 0, end < 0 ? text.length() : end);
        if (text.indexOf(0) >= 0) {
            throw new InputException(
                    file + ": this is a binary file, or UTF-16 without a byte-order mark; save it as UTF-8 text");
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Charset charset(byte[] bytes, boolean whole) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xfeff || mark == 0xfffe) {
            return mark == 0xfeff ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        CoderResult result = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole);
        return result.isError() && mark != 0xefbb ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }
}
