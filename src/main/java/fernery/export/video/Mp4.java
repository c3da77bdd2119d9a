package fernery.export.video;

import fernery.concurrent.Progress;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.export.frames.RepeatedFrames;
import fernery.io.Disk;
import fernery.model.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Writes H.264 video in an MP4 file, with ffmpeg if it is available and otherwise with JCodec. */
public final class Mp4 {
    private Mp4() {}

    /**
     * Writes the recording as an MP4. An odd width or height is rounded up to an even one.
     *
     * @param ffmpeg the ffmpeg program, or empty to use JCodec
     */
    public static void write(Recording asked, FrameSupplier source, Path file, Optional<Path> ffmpeg, Progress progress)
            throws IOException {
        Size even = new Size((asked.size().width() + 1) & ~1, (asked.size().height() + 1) & ~1);
        if (!even.equals(asked.size())) {
            progress.notice("MP4 needs even sides, so the size is " + even + " instead of " + asked.size());
        }
        Recording recording = asked.withSize(even);
        FramePipeline pipeline = source.pipeline(recording);
        if (ffmpeg.isEmpty()) {
            SoundTrack.warnOfSilence(recording, "sound needs ffmpeg, which is not installed", progress);
        }
        H264Level.warn(even, recording.fps(), progress);
        Disk.replace(file, unfinished -> {
            try (VideoEncoder encoder = ffmpeg.isPresent()
                            ? new Ffmpeg(ffmpeg.get(), recording, unfinished, progress)
                            : new JcodecEncoder(recording, unfinished);
                    RepeatedFrames frames = source.converted(recording, pipeline.renderer, Yuv::of)) {
                pipeline.run(recording.frames(), frames::get, (frame, planes) -> {
                    encoder.add(planes);
                    progress.advanced(frame + 1L, recording.frames());
                });
                encoder.finish();
            }
        });
    }
}
