package fernery.export.video;

import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.folder.UnfinishedVideo;
import fernery.export.frames.EncoderFeed;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import fernery.model.Size;
import fernery.reel.Reel;
import fernery.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a video in parts, so that an interrupted one can go on from where it stopped. The parts are cut at the same
 * frames every time, so the file is the same whether or not it was interrupted.
 *
 * @param ffmpeg the program that encodes it, or empty for an MP4 that JCodec encodes
 * @param sound the sound track that was asked for, in place of a reel's own
 */
public record Video(VideoFormat format, Optional<Ffmpeg> ffmpeg, Optional<SoundTrack> sound) {
    /** The frames in a part. It is x264's own distance between key frames, so the cuts make a video no larger. */
    static final int PART_FRAMES = 250;

    /**
     * Chooses the first program that can encode a format.
     *
     * @throws InputException if none can and the format needs one, or if the sound track cannot be added
     */
    public static Video of(VideoFormat format, Optional<SoundTrack> sound, Stream<Ffmpeg> programs) throws IOException {
        List<Ffmpeg> tried = new ArrayList<>();
        Optional<Ffmpeg> ffmpeg = programs.peek(tried::add)
                .filter(program -> program.encoders().contains(format.encoder))
                .findFirst();
        if (ffmpeg.isEmpty() && format != VideoFormat.MP4) {
            throw Ffmpeg.missing(
                    format.title,
                    format.encoder,
                    !tried.isEmpty(),
                    "Without it, an .apng or a folder of frames keeps transparency, and an .mp4 or a .gif works too.");
        } else if (ffmpeg.isEmpty() && sound.isPresent()) {
            throw Ffmpeg.missing(
                    "sound",
                    format.encoder,
                    !tried.isEmpty(),
                    "Without it, an .mp4 can still be recorded with no sound.");
        }
        Video video = new Video(format, ffmpeg, sound);
        if (sound.isPresent()) {
            video.check(sound.get());
        }
        return video;
    }

    private void check(SoundTrack track) throws IOException {
        String encoder = format.soundEncoder().get(0);
        if (!ffmpeg.orElseThrow().encoders().contains(encoder)) {
            throw Ffmpeg.missing(
                    "sound in " + format.title,
                    encoder,
                    true,
                    "Without it, the video can still be recorded with no sound.");
        }
        track.check(ffmpeg.get());
    }

    /**
     * Writes a recording. For an MP4, an odd width or height is rounded up to an even one.
     *
     * @param resumable whether to go on from an earlier run's work, and to keep this run's if it is interrupted
     */
    public void write(Recording asked, FrameSupplier source, Path file, boolean resumable, Progress progress)
            throws IOException {
        Recording recording = format == VideoFormat.MP4 ? forMp4(asked, progress) : asked;
        // Only in a WebM is alpha optional, and finding out may mean opening every frame of a folder.
        boolean alpha = format == VideoFormat.WEBM && source.mayHaveAlpha(recording);
        VideoEncoder encoder = ffmpeg.isPresent()
                ? new FfmpegEncoder(ffmpeg.get(), format, recording, alpha, soundOf(recording), progress)
                : new JcodecEncoder(recording);
        EncoderFeed feed = new EncoderFeed(recording, source);
        try (UnfinishedVideo work = new UnfinishedVideo(file, resumable)) {
            Disk.replace(file, joined -> {
                SavedFrames saved = new SavedFrames(work.open(asked, progress));
                new StoredSound(saved.folder()).write(sound);
                try (PartWriter parts = new PartWriter(encoder, recording, saved)) {
                    writeParts(feed, parts, saved, resumable, progress);
                    encoder.join(parts.files(), joined);
                }
            });
            work.finish();
        }
    }

    private static Recording forMp4(Recording asked, Progress progress) {
        Size even = asked.size().even();
        if (!even.equals(asked.size())) {
            progress.notice("MP4 needs even sides, so the size is " + even + " instead of " + asked.size());
        }
        H264Level.warn(even, asked.fps(), progress);
        return asked.withSize(even);
    }

    /** Returns whether sound can be written. */
    public boolean carriesSound() {
        return format.hasSound() && ffmpeg.isPresent();
    }

    private Optional<SoundTrack> soundOf(Recording recording) throws IOException {
        Optional<SoundTrack> own = recording
                .reel()
                .flatMap(Reel::audio)
                .filter(any -> sound.isEmpty() && carriesSound())
                .map(SoundTrack.OfFile::new);
        if (own.isPresent()) {
            check(own.get());
        }
        return sound.or(() -> own);
    }

    private void writeParts(EncoderFeed feed, PartWriter parts, SavedFrames saved, boolean resumable, Progress progress)
            throws IOException {
        int frames = feed.recording.frames();
        int first = parts.firstMissing();
        // The workers run a few frames ahead, which may take them into the next part.
        int waiting = saved.count(first, Math.min(frames, first + 2 * PART_FRAMES));
        if (first + waiting > 0) {
            progress.notice("going on from an earlier run: kept " + Numbers.count(first + waiting) + " of the "
                    + Numbers.count(frames) + " frames");
        }
        double work = feed.work(0);
        WorkMeter meter = new WorkMeter(progress, work - feed.work(first) + waiting, work);
        FramePipeline.Maker<byte[]> maker = feed.converted(format::converted, meter);
        feed.run(first, resumable ? saved.around(maker) : maker, meter, parts::add);
    }
}
