package fernery.export;

import static fernery.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.io.Disk;
import fernery.model.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An animation as other programs read it.
 *
 * @param frames each frame's ARGB pixels, with straight alpha
 */
public record Decoded(List<int[]> frames) {
    public static Decoded of(Path file, Size size) throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        // ffmpeg's own VP9 decoder ignores alpha.
        return Disk.extension(file).equals("webp")
                ? ofWebp(file, size)
                : new Decoded(frames(Disk.extension(file).equals("webm") ? "-c:v libvpx-vp9 -i" : "-i", file, size));
    }

    private static List<int[]> frames(String input, Path file, Size size) throws Exception {
        IntBuffer pixels = ByteBuffer.wrap(run(
                        "ffmpeg -v error " + input
                                + " FILE -fps_mode passthrough -sws_flags accurate_rnd+full_chroma_int -f rawvideo -pix_fmt argb -",
                        file))
                .asIntBuffer();
        List<int[]> frames = new ArrayList<>();
        while (pixels.hasRemaining()) {
            frames.add(new int[size.pixels()]);
            pixels.get(frames.get(frames.size() - 1));
        }
        return frames;
    }

    /**
     * Debian's ffmpeg reads only still WebPs, so it is given each frame as one. A frame must either replace the whole
     * canvas, or blend one transparent pixel over it.
     */
    private static Decoded ofWebp(Path file, Size size) throws Exception {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        List<byte[]> whole = new ArrayList<>();
        List<byte[]> held = new ArrayList<>();
        List<Integer> shown = new ArrayList<>();
        for (int at = 12; at < bytes.limit(); at += 8 + bytes.getInt(at + 4)) {
            if (new String(bytes.array(), at, 4, StandardCharsets.US_ASCII).equals("ANMF")) {
                (bytes.get(at + 23) == 2 ? whole : held)
                        .add(Arrays.copyOfRange(bytes.array(), at + 8, at + 8 + bytes.getInt(at + 4)));
                shown.add(whole.size() - 1);
            }
        }
        assertThat(stills(held, new Size(1, 1))).hasSameSizeAs(held).allMatch(pixel -> Colors.alpha(pixel[0]) == 0);
        return new Decoded(shown.stream().map(stills(whole, size)::get).toList());
    }

    /** Decodes ANMF chunks, each of which has its size at byte 6 and its picture from byte 16. */
    private static List<int[]> stills(List<byte[]> chunks, Size size) throws Exception {
        Path file = Files.createTempFile("stills", ".webp");
        for (byte[] chunk : chunks) {
            ByteBuffer still = ByteBuffer.allocate(14 + chunk.length).order(ByteOrder.LITTLE_ENDIAN);
            still.put("RIFF".getBytes(StandardCharsets.US_ASCII)).putInt(still.capacity() - 8);
            still.put("WEBPVP8X".getBytes(StandardCharsets.US_ASCII))
                    .putInt(10)
                    .putInt(0x10)
                    .put(chunk, 6, 6);
            Files.write(file, still.put(chunk, 16, chunk.length - 16).array(), StandardOpenOption.APPEND);
        }
        List<int[]> frames = chunks.isEmpty() ? List.of() : frames("-f webp_pipe -i", file, size);
        Files.delete(file);
        return frames;
    }

    /** Returns ffprobe's values of some entries, such as {@code stream=codec_name}, separated by commas and lines. */
    public static String probe(Path file, String entries) throws Exception {
        Fixtures.assumeInstalled("ffprobe");
        return new String(
                        run("ffprobe -v error -show_entries " + entries + " -of csv=p=0 FILE", file),
                        StandardCharsets.UTF_8)
                .strip();
    }
}
