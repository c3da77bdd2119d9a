package fernery.export;

import static fernery.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.io.Disk;
import fernery.model.Size;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An animation as other programs read it.
 *
 * @param frames each frame's ARGB pixels, with straight alpha
 */
public record Decoded(List<int[]> frames) {
    /** Decodes with ffmpeg. Debian's cannot read an animated WebP, so libwebp's own tool first unpacks one. */
    public static Decoded of(Path file, Size size) throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        if (Disk.extension(file).equals("webp")) {
            return ofWebp(file);
        }
        // ffmpeg's own VP9 decoder ignores alpha.
        String decoder = Disk.extension(file).equals("webm") ? " -c:v libvpx-vp9" : "";
        IntBuffer pixels = ByteBuffer.wrap(run(
                        "ffmpeg -v error" + decoder
                                + " -i FILE -vsync passthrough -sws_flags accurate_rnd+full_chroma_int -f rawvideo -pix_fmt argb -",
                        file))
                .asIntBuffer();
        List<int[]> frames = new ArrayList<>();
        while (pixels.hasRemaining()) {
            frames.add(new int[size.pixels()]);
            pixels.get(frames.get(frames.size() - 1));
        }
        return new Decoded(frames);
    }

    private static Decoded ofWebp(Path file) throws Exception {
        Fixtures.assumeInstalled("anim_dump");
        Path folder = Files.createTempDirectory("frames");
        assertThat(new ProcessBuilder("anim_dump", "-folder", folder.toString(), file.toString())
                        .start()
                        .waitFor())
                .isZero();
        List<int[]> frames = new ArrayList<>();
        for (Path frame : Disk.list(folder, "png")) {
            frames.add(Fixtures.pixels(frame));
        }
        Disk.deleteFolder(folder);
        return new Decoded(frames);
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
