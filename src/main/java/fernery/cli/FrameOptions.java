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
import fernery.model.Types;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the size, inking and timing of the frames that a command renders. */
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

    @Option(names = "--fps", paramLabel = "N", description = "Frames a second; 30 by default.")
    private double fps = Recording.DEFAULT_FPS;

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

    /** Returns whether any option that applies only to animations differs from its default. */
    boolean isTimed() {
        return animation != null || begin != null || frames != null || fps != Recording.DEFAULT_FPS;
    }

    Optional<String> animation() {
        return Optional.ofNullable(animation);
    }

    double fps() {
        try {
            Recording.requireRate(fps);
            return fps;
        } catch (InputException e) {
            throw new InputException("--" + e.getMessage());
        }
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
        int count = frames == null ? timing.frames(fps) : frames;
        return new Recording(
                new AnimatedPreset(preset, chosen.with(timing)),
                wanted.orElseGet(() -> Composition.of(preset).size()),
                count,
                fps());
    }

    /**
     * Builds the recording of a reel, with {@code --animation} and {@code --ink} applied to every clip. It is paced,
     * which may be slow.
     */
    Recording recording(Reel asked, Optional<Size> wanted, Terminal terminal) {
        Reel inked = asked.complete().withEach(clip -> ink ? clip.with(Ink.of(clip.preset())) : clip);
        Reel reel = animation == null ? inked : inked.withAnimation(animation);
        if (begin != null) {
            terminal.notice("--begin has no effect on a reel, which begins with its first clip");
        }
        ReelOptions.noteHaste(reel, terminal);
        ReelSource source = new ReelSource(reel);
        return new Recording(
                        source,
                        wanted.orElse(ReelSource.SIZE),
                        frames == null ? source.timing().frames(fps()) : frames,
                        fps())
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
