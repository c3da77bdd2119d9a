package fernery.export.estimate;

import fernery.concurrent.Progress;
import fernery.export.Output;
import fernery.export.Recorder;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.util.OptionalLong;

/**
 * Writes trial files in an output's format, and times them without what comes before the first frame, such as a GIF's
 * palette.
 */
final class TrialEncoder implements Progress {
    private final Recorder recorder;
    private volatile long firstFrame;

    /** Finds the encoder, or throws the input error that the real recording would. */
    TrialEncoder(Output output, Scratch scratch) throws IOException {
        recorder = new Recorder(
                new Output(scratch.file(output.format()), false, output.sound(), OptionalLong.empty(), false), this);
    }

    Cost write(Recording trial, FrameSupplier frames) throws IOException {
        recorder.encode(trial, frames);
        return new Cost(Cost.secondsSince(firstFrame), (double)
                Files.size(recorder.output().path()));
    }

    @Override
    public void counted(long frames, long total) {
        if (frames == 1) {
            firstFrame = System.nanoTime();
        }
    }

    @Override
    public void advanced(long done, long total) {}

    /** Ignores the notice, which the real recording will give. */
    @Override
    public void notice(String message) {}
}
