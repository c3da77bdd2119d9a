package fernery.cli;

import fernery.compose.AnimatedPreset;
import fernery.compose.Composition;
import fernery.export.frames.Recording;
import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.Ink;
import fernery.model.PageSize;
import fernery.model.Paper;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Timing;
import fernery.model.Transparency;
import fernery.model.Types;
import fernery.morph.TransitionFamily;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the size, style and timing of the frames that a command renders. */
final class FrameOptions {
    private static final Types.Choice BEGINNINGS = new Types.Choice(List.of("start", "finished"));

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description =
                    "Pixels or, for render, paper: A4, Letter, A3-landscape, 210x297mm. By default, a size that suits the figure, or 1280x720 for a reel.")
    private @Nullable String size;

    @Option(names = "--ink", description = "Black on white, for printing.")
    private boolean ink;

    @Option(names = "--animation", paramLabel = "NAME", description = "By default, the preset's first.")
    private @Nullable String animation;

    @Option(names = "--frames", paramLabel = "N", description = "By default, the animation's length at the frame rate.")
    private @Nullable Integer frames;

    @Option(
            names = "--begin",
            paramLabel = "start|finished",
            description = "The first frame of an animation that repeats. With finished, it shows the grown figure.")
    private @Nullable String begin;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "Frames a second, such as 25 or 30000/1001; 30 by default.")
    private @Nullable String fps;

    @Option(names = "--transparent", description = "No background, sky or ground.")
    private boolean transparent;

    @Option(
            names = "--shutter",
            paramLabel = "S",
            description =
                    "Motion blur over this share of a frame's time, from 0 to 1. Film uses 0.5; the default is 0.")
    private @Nullable String shutter;

    /** Returns {@code --size} as a size in pixels or a paper size, if it was given. */
    Optional<PageSize> page(Optional<Double> dpi) {
        return Options.read("--size", size, text -> PageSize.parse(text, dpi));
    }

    /** Returns {@code --size} in pixels or, if it was not given, the size of the PNG that the preset came from. */
    Optional<Size> size(Entry entry) {
        return size().or(entry::size);
    }

    /** Returns {@code --size} in pixels, if it was given. */
    Optional<Size> size() {
        if (size != null && Paper.find(size).isPresent()) {
            throw new InputException(
                    "--size " + size + " is paper, which only render takes; give pixels, as in 1920x1080");
        }
        return Options.read("--size", size, Size::parse);
    }

    boolean isInked() {
        return ink;
    }

    boolean isTransparent() {
        return transparent;
    }

    /** Returns the preset with {@code --ink} and {@code --transparent} applied. */
    Preset styled(Preset plain, PresetOptions options, Terminal terminal) {
        if (transparent) {
            options.noteCleared(plain, terminal);
        }
        return cleared(options.inked(plain, ink));
    }

    private Preset cleared(Preset preset) {
        return transparent ? TransitionFamily.restyled(preset, Transparency::of) : preset;
    }

    double shutter() {
        return Options.read("--shutter", shutter, text -> number(text, 0, 1, "0.5"))
                .orElse(0.0);
    }

    private static double number(String text, double least, double most, String example) {
        double value = Numbers.parseRatio(text)
                .orElseThrow(() ->
                        new InputException("must be a number such as " + example + ", not " + Spelling.quote(text)));
        if (value < least || value > most) {
            throw new InputException("must be from " + Numbers.exact(least) + " to " + Numbers.count(most) + ", not "
                    + Numbers.exact(value));
        }
        return value;
    }

    /** Returns whether any option that applies only to animations differs from its default. */
    boolean isTimed() {
        return animation != null || begin != null || frames != null || fps() != Recording.DEFAULT_FPS || shutter() > 0;
    }

    Optional<String> animation() {
        return Optional.ofNullable(animation);
    }

    double fps() {
        return Options.read(
                        "--fps", fps, text -> number(text, Recording.SLOWEST, Recording.FASTEST, "25 or 30000/1001"))
                .orElse(Recording.DEFAULT_FPS);
    }

    /**
     * Builds the recording that the options describe. If {@code wanted} is empty, the size is chosen to suit the
     * figure. The result is not yet {@linkplain Recording#paced paced}.
     */
    Recording recording(Preset preset, Optional<Size> wanted) {
        Animation chosen = animation == null ? preset.animations().get(0) : preset.animation(animation);
        Timing timing = Options.read("--begin", begin, BEGINNINGS::read)
                .map(word -> chosen.timing().with(Timing.Begin.valueOf(word.toUpperCase(Locale.ROOT))))
                .orElse(chosen.timing());
        int count = frames == null ? timing.frames(fps()) : frames;
        return new Recording(
                new AnimatedPreset(preset, chosen.with(timing)),
                wanted.orElseGet(() -> Composition.of(preset).size()),
                count,
                fps(),
                shutter());
    }

    /**
     * Builds the recording of a reel, with {@code --animation}, {@code --ink} and {@code --transparent} applied to
     * every clip. It is paced, which may be slow.
     */
    Recording recording(Reel asked, Optional<Size> wanted, Terminal terminal) {
        Reel styled =
                asked.complete().withEach(clip -> clip.with(cleared(ink ? Ink.of(clip.preset()) : clip.preset())));
        Reel reel = animation == null ? styled : styled.withAnimation(animation);
        if (begin != null) {
            terminal.notice("--begin has no effect on a reel, which begins with its first clip");
        }
        ReelOptions.noteHaste(reel, terminal);
        ReelSource source = new ReelSource(reel);
        return new Recording(
                        source,
                        wanted.orElse(ReelSource.SIZE),
                        frames == null ? source.timing().frames(fps()) : frames,
                        fps(),
                        shutter())
                .paced();
    }

    /** Warns if the recording cannot begin on the finished figure as it is asked to. */
    void noteIneffective(Recording recording, Terminal terminal) {
        Timing timing = recording.animation().timing();
        if (timing.begin() == Timing.Begin.FINISHED && timing.repeat() == Timing.Repeat.ONCE) {
            terminal.notice(
                    "the animation " + Spelling.quote(recording.animation().name())
                            + " plays once, so it begins at its start and not on the finished figure");
        }
    }
}
