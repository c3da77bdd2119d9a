package fernery.export.video;

import fernery.export.frames.FrameRate;
import fernery.export.frames.Recording;
import fernery.export.frames.StraightAlpha;
import fernery.render.frame.Frame;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The formats that are written a part at a time, and how ffmpeg encodes each. */
public enum VideoFormat {
    MP4("MP4", "libx264", "-preset fast -crf 16 -pix_fmt yuv420p", "aac -b:a 192k"),
    /** Editors trust only a file that names Apple as its vendor. A fixed quantiser is far quicker than a fixed rate. */
    MOV("ProRes", "prores_ks", "-profile:v 4444 -vendor apl0 -qscale:v 4 -pix_fmt yuva444p10le", "pcm_s16le"),
    WEBM("WebM", "libvpx-vp9", "-crf 18 -b:v 0 -deadline good -cpu-used 5 -row-mt 1", "libopus -b:a 160k"),
    WEBP("WebP", "libwebp", "-quality 90 -compression_level 2 -pix_fmt bgra", "");

    private static final String SRGB = "iec61966-2-1";

    final String title;
    final String encoder;
    private final String options;
    private final String soundEncoder;

    VideoFormat(String title, String encoder, String options, String soundEncoder) {
        this.title = title;
        this.encoder = encoder;
        this.options = options;
        this.soundEncoder = soundEncoder;
    }

    public boolean hasSound() {
        return !soundEncoder.isEmpty();
    }

    /** Returns the name of ffmpeg's encoder for the sound, followed by its options. */
    List<String> soundEncoder() {
        return Ffmpeg.words(soundEncoder);
    }

    /** Returns a frame in the layout that the encoder takes. */
    byte[] converted(Frame frame) {
        return this == MP4 ? Yuv.of(frame) : StraightAlpha.bled(frame);
    }

    /** Returns ffmpeg's arguments for reading {@link #converted} frames from its standard input and encoding them. */
    String encoding(Recording recording, boolean transparent) {
        // An MP4's input has the same colour tags as its output, so that ffmpeg converts nothing.
        String input = "-f rawvideo -video_size " + recording.size() + " -framerate " + FrameRate.of(recording.fps())
                + " -pixel_format " + (this == MP4 ? "yuv420p " + colorTags(SRGB) : "rgba") + " -i pipe:0";
        String output = switch (this) {
            case MP4 -> colorTags(SRGB) + " -f mp4";
            // ProRes has no code for the sRGB curve.
            case MOV -> toYuv("bt709") + " -f mov";
            case WEBM -> toYuv(SRGB) + " -pix_fmt " + (transparent ? "yuva420p" : "yuv420p") + " -f webm";
            case WEBP -> "-f image2pipe";
        };
        return input + " -c:v " + encoder + " " + options + " " + output;
    }

    private static String colorTags(String curve) {
        return "-color_range tv -colorspace bt709 -color_primaries bt709 -color_trc " + curve;
    }

    /** Converts by BT.709, where ffmpeg's default is BT.601, and says so both in each frame and in the stream. */
    private static String toYuv(String curve) {
        return "-vf scale=out_color_matrix=bt709:out_range=tv:flags=area+accurate_rnd+full_chroma_inp,"
                + "setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=" + curve + " "
                + colorTags(curve);
    }

    /** Returns ffmpeg's arguments for the finished file. With its index first, a video plays while it downloads. */
    String container() {
        return this == WEBM ? "-f webm" : "-movflags +faststart -f " + name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether a file that ffmpeg wrote is complete, and as far as can be quickly told has so many frames. */
    boolean isWhole(Path file, int frames) {
        return switch (this) {
            case MP4, MOV -> Mp4Index.isWhole(file, frames);
            case WEBM -> Matroska.isWhole(file);
            case WEBP -> WebpAnimation.countStills(file) == frames;
        };
    }
}
