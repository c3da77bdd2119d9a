package fernery.export;

import fernery.export.video.VideoFormat;
import fernery.io.Disk;
import fernery.model.Capability;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.morph.TransitionFamily;
import fernery.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The output formats that a preset can be exported to. */
public enum Format {
    PNG("PNG", Set.of(Trait.ALPHA), "png"),
    JPEG("JPEG", Set.of(), "jpg", "jpeg"),
    SVG("SVG", Set.of(Trait.ALPHA, Trait.VECTORS), "svg"),
    PDF("PDF", Set.of(), "pdf"),
    CSV("CSV data", Set.of(Trait.DATA), "csv"),
    OBJ("OBJ mesh", Set.of(Trait.DATA, Trait.MESH), "obj"),
    FLAME("Flame file", Set.of(Trait.DATA, Trait.FLAME), "flame", "flam3"),
    GIF("GIF", Set.of(Trait.ANIMATED, Trait.WHOLE_FRAMES, Trait.LOOPS), "gif"),
    MP4("MP4 video", Set.of(Trait.ANIMATED, Trait.WHOLE_FRAMES), "mp4"),
    MOV("ProRes 4444, for video editors", Set.of(Trait.ANIMATED, Trait.WHOLE_FRAMES, Trait.ALPHA), "mov"),
    WEBM("WebM video", Set.of(Trait.ANIMATED, Trait.WHOLE_FRAMES, Trait.ALPHA), "webm"),
    WEBP("Animated WebP", Set.of(Trait.ANIMATED, Trait.WHOLE_FRAMES, Trait.ALPHA, Trait.LOOPS), "webp"),
    APNG("Animated PNG", Set.of(Trait.ANIMATED, Trait.WHOLE_FRAMES, Trait.ALPHA, Trait.LOOPS), "apng"),
    FRAMES("Folder of PNG frames", Set.of(Trait.ANIMATED, Trait.ALPHA));

    private static final int MAX_PIXELS = 4096 * 4096;
    private static final int LONGEST_SIDE = 8192;

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<Trait> traits;

    @SuppressWarnings("ImmutableEnumChecker") // as is List.of
    private final List<String> extensions;

    private enum Trait {
        ANIMATED,
        ALPHA,
        /** The file says whether it repeats. It is shown in a page like a picture, and not by a video player. */
        LOOPS,
        VECTORS,
        MESH,
        FLAME,
        /** The format stores the figure's data rather than a picture of it. */
        DATA,
        /** Several whole frames are kept in memory during encoding, which limits the frame size. */
        WHOLE_FRAMES
    }

    Format(String title, Set<Trait> traits, String... extensions) {
        this.title = title;
        this.traits = traits;
        this.extensions = List.of(extensions);
    }

    /** Returns the animation formats if {@code animated} is true, and otherwise the still formats. */
    public static List<Format> all(boolean animated) {
        return Stream.of(values())
                .filter(format -> format.isAnimated() == animated)
                .toList();
    }

    /** Returns the format that a file's extension names, or empty if the extension is unknown. */
    public static Optional<Format> find(Path file) {
        return Stream.of(values())
                .filter(format -> format.extensions.contains(Disk.extension(file)))
                .findFirst();
    }

    /**
     * Returns the format in which to write a still of the preset, going by the file's extension.
     *
     * @throws InputException if the extension is unknown, or its format is animated or cannot hold the preset
     */
    public static Format ofStill(Path file, Preset preset) {
        Optional<Format> found = find(file);
        Format format = found.filter(known -> !known.isAnimated()).orElseThrow(() -> {
            return new InputException(file + ": a picture's name must end in " + suffixes(false)
                    + (found.isPresent() ? "; \"fernery record\" writes animations" : ""));
        });
        if (format == FLAME && !format.canHold(preset)) {
            throw new InputException(
                    "a .flame file holds flames, and " + preset.name() + " is of another family; use .png");
        } else if (!format.canHold(preset)) {
            throw new InputException(
                    format == OBJ
                            ? "OBJ holds solids, such as plants, and " + preset.name() + " is flat; use .svg or .png"
                            : format + " holds drawings, and " + preset.name() + " is "
                                    + (TransitionFamily.holds(preset) ? "a transition" : "a field of pixels")
                                    + "; use .png");
        }
        return format;
    }

    /**
     * Returns the format in which to write a recording. An existing folder, or a name with no plausible extension,
     * means {@link #FRAMES}.
     *
     * @throws InputException if the extension is not that of an animation format
     */
    public static Format ofRecording(Path output) {
        if (Files.isDirectory(output) || !Disk.extension(output).matches("[a-z][a-z0-9]{2,3}")) {
            return FRAMES;
        }
        Optional<Format> found = find(output);
        return found.filter(Format::isAnimated)
                .orElseThrow(() -> new InputException(output + ": a recording's name must end in " + suffixes(true)
                        + ", or be that of a folder of frames"
                        + (found.isPresent() ? "; \"fernery render\" writes one picture" : "")));
    }

    /** Returns the extensions of the animated or the still formats, as text such as ".a, .b or .c". */
    public static String suffixes(boolean animated) {
        return all(animated).stream()
                .map(Format::suffix)
                .filter(suffix -> !suffix.isEmpty())
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " or ");
    }

    /** Returns how a format that is written in parts is encoded, or empty for any other. */
    Optional<VideoFormat> video() {
        return Stream.of(VideoFormat.values())
                .filter(video -> video.name().equals(name()))
                .findFirst();
    }

    public boolean hasSound() {
        return video().filter(VideoFormat::hasSound).isPresent();
    }

    /** Returns whether the file itself says if it repeats. */
    public boolean canLoop() {
        return traits.contains(Trait.LOOPS);
    }

    /** Returns whether the format is a still picture that holds only pixels. */
    public boolean isRaster() {
        return this == PNG || this == JPEG;
    }

    public String title() {
        return title;
    }

    /** Returns the usual extension with its dot, or an empty string for {@link #FRAMES}. */
    public String suffix() {
        return extensions.isEmpty() ? "" : "." + extensions.get(0);
    }

    public boolean isAnimated() {
        return traits.contains(Trait.ANIMATED);
    }

    /** Returns whether a transparent background is kept in this format. */
    public boolean hasAlpha() {
        return traits.contains(Trait.ALPHA);
    }

    /** Returns whether the preset's family can supply what this format needs: vector shapes, a flame or a mesh. */
    public boolean canHold(Preset preset) {
        Set<Capability> offered = preset.family().capabilities();
        return (!traits.contains(Trait.VECTORS) || offered.contains(Capability.VECTORS))
                && (!traits.contains(Trait.FLAME) || offered.contains(Capability.FLAME))
                && (!traits.contains(Trait.MESH) || offered.contains(Capability.SOLID));
    }

    /** Returns whether this format stores the figure's data rather than a picture of it. */
    public boolean isData() {
        return traits.contains(Trait.DATA);
    }

    /** Throws an {@link InputException} if frames of this size are too large for this format. */
    public void check(Size size) {
        if (traits.contains(Trait.WHOLE_FRAMES)
                && (size.pixels() > MAX_PIXELS || Math.max(size.width(), size.height()) > LONGEST_SIDE)) {
            throw new InputException(size + " is past the limit for " + this
                    + " of 4096x4096 pixels in all and 8,192 on a side; a folder of frames can be larger");
        }
    }
}
