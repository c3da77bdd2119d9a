package fernery.export.video;

import fernery.concurrent.Progress;
import fernery.export.frames.FrameRate;
import fernery.export.frames.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Encodes by piping raw frames to ffmpeg, which is started once for each part and once more to join them. */
final class FfmpegEncoder implements VideoEncoder {
    private final Ffmpeg ffmpeg;
    private final VideoFormat format;
    private final Recording recording;
    private final Optional<SoundTrack> sound;
    private final Progress progress;
    private final boolean transparent;
    private final Set<String> warnings = new HashSet<>();

    FfmpegEncoder(
            Ffmpeg ffmpeg,
            VideoFormat format,
            Recording recording,
            boolean transparent,
            Optional<SoundTrack> sound,
            Progress progress) {
        this.ffmpeg = ffmpeg;
        this.format = format;
        this.recording = recording;
        this.sound = sound;
        this.progress = progress;
        this.transparent = transparent;
    }

    @Override
    public String name() {
        return format.encoder;
    }

    @Override
    public Part begin(Path file, int frames) throws IOException {
        List<String> arguments = new ArrayList<>(Ffmpeg.words(format.encoding(recording, transparent)));
        arguments.add(Ffmpeg.local(file));
        FfmpegProcess process = ffmpeg.start(arguments, Optional.empty());
        return new Part() {
            @Override
            public void add(byte[] frame) throws IOException {
                process.write(frame);
            }

            @Override
            public void finish() throws IOException {
                await(process, file, frames);
            }

            @Override
            public void close() {
                process.close();
            }
        };
    }

    @Override
    public boolean isWhole(Path part, int frames) {
        return format.isWhole(part, frames);
    }

    @Override
    public void join(List<Path> parts, Path file) throws IOException {
        if (format == VideoFormat.WEBP) {
            WebpAnimation.write(recording, parts, file);
            return;
        }
        // ffmpeg works in the parts' folder, so that the list holds only names of ours, which need no quoting.
        Path folder = Objects.requireNonNull(parts.get(0).getParent());
        String duration = String.format(Locale.ROOT, "\nduration %.6f\n", Video.PART_FRAMES / recording.fps());
        Files.writeString(
                folder.resolve("parts.txt"),
                parts.stream()
                        .map(part -> "file " + part.getFileName())
                        .collect(Collectors.joining(duration, "", "\n")));
        List<String> arguments = new ArrayList<>(Ffmpeg.words("-f concat -i parts.txt"));
        if (sound.isPresent()) {
            arguments.addAll(sound.get().arguments(format, recording.seconds(), folder));
        }
        // A sound file's chapters would lengthen the video, and without bitexact a WebM gets a random id.
        arguments.addAll(Ffmpeg.words("-c:v copy -map_chapters -1 -fflags +bitexact -r " + FrameRate.of(recording.fps())
                + " " + format.container()));
        arguments.add(Ffmpeg.local(file));
        try (FfmpegProcess process = ffmpeg.start(arguments, Optional.of(folder))) {
            await(process, file, recording.frames());
        }
    }

    private void await(FfmpegProcess process, Path file, int frames) throws IOException {
        // Some versions report a full disk and still exit with 0.
        if (!process.succeeds() || !format.isWhole(file, frames)) {
            throw process.failure();
        }
        process.lastLines()
                .filter(warnings::add)
                .ifPresent(warning -> progress.notice("ffmpeg wrote the file, but said: " + warning));
    }
}
