package fernery.export;

import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.folder.FrameFolder;
import fernery.export.folder.Manifest;
import fernery.export.folder.StoredFrames;
import fernery.export.folder.UnfinishedVideo;
import fernery.export.frames.BandedRows;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.export.gif.Gif;
import fernery.export.png.Apng;
import fernery.export.video.Ffmpeg;
import fernery.export.video.StoredSound;
import fernery.export.video.Video;
import fernery.library.SearchPath;
import fernery.model.Preset;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes a recording as a file or a folder of frames, in the format that the output's name gives. */
public final class Recorder {
    /** Browsers play a delay of 10 ms or less as 100 ms. */
    private static final double FASTEST_IN_A_PAGE = 90;

    private final Output output;
    private final Format format;
    private final Optional<Video> video;
    private final Progress progress;

    /** Finds the encoder. If it is missing or the choices do not suit the format, this throws an input error. */
    public Recorder(Output output, Progress progress) throws IOException {
        this.output = output;
        this.progress = progress;
        format = output.format();
        if (output.sound().isPresent() && !format.hasSound()) {
            throw new InputException(output.path() + " cannot hold sound; an .mp4, a .mov or a .webm can");
        } else if (output.maxBytes().isPresent() && format != Format.GIF) {
            throw new InputException(output.path() + " cannot be fitted into a size; only a .gif can");
        }
        video = format.video().isPresent()
                ? Optional.of(Video.of(format.video().get(), output.sound(), Ffmpeg.installed()))
                : Optional.empty();
    }

    /**
     * Finishes a video as it was last being recorded, from what its {@link UnfinishedVideo} folder holds.
     *
     * @param searchPath where to find files of imported points
     */
    public static void finish(Path video, SearchPath searchPath, Progress progress) throws IOException {
        Supplier<InputException> nothing = () ->
                new InputException(UnfinishedVideo.folderOf(video) + " holds no work to go on from; record it again");
        Path folder = UnfinishedVideo.latest(video).orElseThrow(nothing);
        Manifest manifest = Manifest.read(folder).orElseThrow(nothing);
        new Recorder(new Output(video, false, new StoredSound(folder).read(), OptionalLong.empty(), true), progress)
                .record(manifest.recording(searchPath, manifest.fps().orElse(Recording.DEFAULT_FPS)));
    }

    public Output output() {
        return output;
    }

    /** Renders and writes the whole recording, apart from any frames that an earlier run has left for it. */
    public void record(Recording recording) throws IOException {
        format.check(recording.size());
        prepareDeepViews(recording);
        if (format == Format.FRAMES) {
            FrameFolder folder = new FrameFolder(output.path(), recording);
            folder.fill(folder.all(), output.force(), progress);
        } else {
            write(recording, FrameSupplier.RENDERED, output.resumable());
        }
    }

    /** Computes a deep zoom's reference orbits with a report of their progress, since they may take minutes. */
    private void prepareDeepViews(Recording recording) {
        Stream<Preset> deep = recording.source().keyTimes().stream()
                .map(recording.source()::presetAt)
                .filter(Preset::isDeep);
        StillExporter.prepare(deep.map(frame -> Composition.of(frame, recording.size())), progress);
    }

    /** Encodes the frames in a folder as one file. No frame may be missing. */
    public void join(FrameFolder folder) throws IOException {
        format.check(folder.recording().size());
        folder.requireComplete();
        encode(folder.recording(), new StoredFrames(folder));
    }

    /** Writes one file of frames that come from elsewhere. They may differ from run to run, so it is never resumed. */
    public void encode(Recording recording, FrameSupplier source) throws IOException {
        write(recording, source, false);
    }

    private void write(Recording recording, FrameSupplier source, boolean resumable) throws IOException {
        warnOfLosses(recording);
        if (video.isPresent()) {
            video.get().write(recording, source, output.path(), resumable, progress);
        } else if (format == Format.GIF) {
            Gif.write(recording, source, output.path(), output.maxBytes(), progress);
        } else {
            Apng.write(recording, source, output.path(), progress);
        }
    }

    private void warnOfLosses(Recording recording) {
        if (!format.hasAlpha() && recording.hasTransparency()) {
            progress.notice(BandedRows.laidOnWhite(format.name()) + "; a .mov, .webm, .webp or .apng keeps it");
        }
        if (video.filter(Video::carriesSound).isEmpty()) {
            recording.warnOfSilence(
                    format.hasSound()
                            ? "sound needs ffmpeg, which is not installed"
                            : (format == Format.APNG ? "an " : "a ") + format + " has no sound",
                    progress);
        }
        if (format.canLoop() && format != Format.GIF && recording.fps() > FASTEST_IN_A_PAGE) {
            progress.notice(
                    "browsers slow down " + format + " at more than 90 frames a second; a .webm has no such limit");
        }
    }
}
