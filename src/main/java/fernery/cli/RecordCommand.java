package fernery.cli;

import fernery.export.Format;
import fernery.export.Recorder;
import fernery.export.estimate.RecordingCost;
import fernery.export.folder.FrameFolder;
import fernery.export.folder.Manifest;
import fernery.export.folder.Resumption;
import fernery.export.folder.UnfinishedVideo;
import fernery.export.frames.Recording;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code record} command: records an animation, or completes or joins an existing folder of frames. */
@Command(
        description = {
            "Write an animation or a reel. Several presets make a reel.",
            "Given a folder of frames in place of a preset, finish it, or with -o join its frames.",
            "Given a video's .unfinished folder, finish the video."
        },
        footer = {
            "  fernery record acacia -o acacia.gif",
            "  fernery record acacia --transparent --shutter 0.5 -o acacia.mov",
            "  fernery record dragon-curve --max-size 2MB -o dragon.gif",
            "  fernery record crozier --begin finished -o fiddleheads.gif",
            "  fernery record seahorse-valley -o dive.mp4 --size 1920x1080 --fps 60",
            "  fernery record dragon-curve --animation grow --frames 600 --range 0-299 -o frames",
            "  fernery record koch-snowflake dragon-curve barnsley-fern -o three.mp4",
            "  fernery record dive.mp4.unfinished",
            "  fernery record frames",
            "  fernery record frames -o dragon.mp4"
        })
final class RecordCommand implements Callable<Integer> {
    private static final Pattern RANGE = Pattern.compile("([0-9]{1,9})(?:-([0-9]{1,9}))?");

    private final Terminal terminal;
    private final Library library;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|FOLDER",
            description = "A .gif, .mp4, .mov, .webm, .webp or .apng, or a folder for frame-00000.png and on.")
    private @Nullable Path output;

    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private ReelOptions reel = new ReelOptions();

    private final PresetOptions preset = reel.first;

    @Mixin
    private FrameOptions frames = new FrameOptions();

    @Option(names = "--range", paramLabel = "A-B", description = "Only these frames of a folder, ends included.")
    private @Nullable String range;

    @Mixin
    private OutputOptions options = new OutputOptions();

    RecordCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() throws IOException {
        Optional<Path> folder = reel.areSeveral() ? Optional.empty() : preset.folder(library);
        if (folder.isPresent()) {
            fromFolder(folder.get());
        } else if (output != null) {
            fromPreset(output);
        } else {
            throw preset.missingOutputError(library);
        }
        return 0;
    }

    private void fromFolder(Path folder) throws IOException {
        CommandLine.ParseResult given =
                Objects.requireNonNull(command).commandLine().getParseResult();
        Optional<Path> video = UnfinishedVideo.videoOf(folder);
        if (video.isPresent()) {
            given.matchedOptions().stream().findFirst().ifPresent(option -> {
                throw new InputException(option.longestName() + " cannot change the unfinished video in " + folder
                        + "; give the folder alone");
            });
            Recorder.finish(video.get(), library.searchPath(), terminal);
            return;
        }
        Manifest manifest = Manifest.read(folder)
                .orElseThrow(() -> new InputException(
                        folder + " is neither a preset nor a recording: it has no " + Manifest.NAME));
        refuse(
                given,
                "--set --ink --transparent --shutter --size --animation --frames --begin --transition --force --preview "
                        + (output == null ? "--fps" : "--range"),
                " cannot change the recording in " + folder + "; record from its preset for that");
        refuse(given, "--estimate", " is for a preset or a reel, not for the frames in " + folder);
        double fps =
                given.hasMatchedOption("--fps") ? frames.fps() : manifest.fps().orElse(Recording.DEFAULT_FPS);
        FrameFolder stored = new FrameFolder(folder, manifest.recording(library.searchPath(), fps));
        if (output == null) {
            refuse(given, "--audio --orbit --max-size", " is for joining the frames; say where to with -o FILE");
            if (manifest.isFromAnotherRelease()) {
                terminal.notice(folder + " was begun by another release, and is finished as it was begun");
            }
            stored.fill(range == null ? stored.all() : range(range), false, terminal);
        } else if (Format.ofRecording(output) == Format.FRAMES) {
            throw new InputException(output + ": frames are joined into a " + Format.suffixes(true)
                    + "; leave out -o to finish " + folder);
        } else {
            if (manifest.fps().isEmpty() && !given.hasMatchedOption("--fps")) {
                terminal.notice(
                        folder + " does not store its rate, so it is joined at 30 frames a second; --fps sets another");
            }
            new Recorder(options.to(output), terminal).join(stored);
        }
    }

    /** Throws if any of these options, which are separated by spaces, was given. */
    private static void refuse(CommandLine.ParseResult given, String names, String reason) {
        Stream.of(names.split(" ", -1))
                .filter(given::hasMatchedOption)
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException(option + reason);
                });
    }

    private void fromPreset(Path target) throws IOException {
        if (Format.ofRecording(target) != Format.FRAMES && range != null) {
            throw new InputException("--range needs a folder of frames, not " + target);
        } else if (options.estimate && range != null) {
            throw new InputException("--estimate is for the whole recording; leave out --range");
        }
        Recorder recorder = new Recorder(options.to(target), terminal);
        Resumption resumption = new Resumption(target, preset.searchPath(library), terminal);
        UnaryOperator<Recording> settled =
                asked -> resumption.recording(options.preview ? asked.preview() : asked, options.force);
        Recording recording = reel.load(library, terminal)
                .map(whole -> settled.apply(frames.recording(whole, frames.size(), terminal)))
                .orElseGet(() -> ofPreset(settled));
        if (options.estimate) {
            terminal.out.println(RecordingCost.of(() -> recording, recorder.output(), rough -> {}));
        } else if (range == null) {
            record(recorder, recording);
        } else {
            new FrameFolder(target, recording).fill(range(range), options.force, terminal);
        }
    }

    private void record(Recorder recorder, Recording recording) throws IOException {
        Path target = recorder.output().path();
        if (Files.isDirectory(target) && Format.find(target).isPresent()) {
            terminal.notice(target + " is a folder, so it gets the frames as PNG files");
        }
        try {
            recorder.record(recording);
        } catch (IOException | CancellationException stopped) {
            if (UnfinishedVideo.latest(target).isPresent() && !options.preview) {
                terminal.notice("the work so far is kept in " + UnfinishedVideo.folderOf(target)
                        + "; the same command goes on from there");
            }
            throw stopped;
        }
    }

    private Recording ofPreset(UnaryOperator<Recording> settled) {
        Entry entry = preset.load(library, terminal);
        preset.requirePlayable(frames.animation());
        Recording recording =
                settled.apply(frames.recording(frames.styled(entry.preset(), preset, terminal), frames.size(entry))
                        .paced());
        frames.noteIneffective(recording, terminal);
        if (entry.source().filter(source -> !source.read().faults().isEmpty()).isPresent()
                && frames.animation().isEmpty()) {
            terminal.notice("recording the animation "
                    + Spelling.quote(recording.animation().name()));
        }
        preset.noteIneffective(recording.preset(), recording.animation(), terminal);
        return recording;
    }

    private static FrameFolder.Range range(String text) {
        Matcher ends = RANGE.matcher(text);
        if (!ends.matches()) {
            throw new InputException("--range must read like 0-99, not " + Spelling.quote(text));
        }
        return new FrameFolder.Range(
                Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(ends.group(2) == null ? 1 : 2)));
    }
}
