package fernery.export.folder;

import fernery.compose.FrameSequence;
import fernery.compose.Page;
import fernery.concurrent.Cancellation;
import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.BandedRows;
import fernery.export.frames.FramePipeline;
import fernery.export.png.Png;
import fernery.io.Disk;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Renders frames into a recording's folder. A frame that repeats another is a copy of that one's file, made as soon as
 * it is written. Files from an earlier run are never copied, since they may have been retouched.
 */
record FrameWriter(FrameFiles files, FramePipeline pipeline) {
    /** Writes the frames with these numbers, which must be in ascending order. */
    void write(int[] frames, Progress progress) throws IOException {
        FrameSequence sequence = files.recording().sequence();
        sequence.prepare(pipeline.renderer, frames);
        int[] originals = sequence.originals(frames);
        int[] distinct =
                IntStream.range(0, frames.length).filter(i -> originals[i] == i).toArray();
        // Link the positions that share a picture into a list, in which 0 marks the end.
        int[] next = new int[frames.length];
        for (int i = frames.length - 1; i > 0; i--) {
            if (originals[i] != i) {
                next[i] = next[originals[i]];
                next[originals[i]] = i;
            }
        }
        AtomicLong done = new AtomicLong();
        WorkMeter meter = new WorkMeter(progress, 0, distinct.length);
        pipeline.run(
                distinct.length,
                number -> writeAlike(
                        IntStream.iterate(distinct[number], i -> i >= 0, i -> next[i] > 0 ? next[i] : -1)
                                .map(i -> frames[i])
                                .toArray(),
                        meter.step(1)),
                (number, count) -> meter.count(done.addAndGet(count), frames.length, 0));
    }

    /** Writes frames that all have the same picture, and returns how many they are. */
    private int writeAlike(int[] frames, WorkMeter.Step step) throws IOException {
        writeUnlessPresent(frames[0], out -> render(frames[0], step, out));
        for (int i = 1; i < frames.length; i++) {
            Cancellation.check();
            writeUnlessPresent(frames[i], out -> Files.copy(files.file(frames[0]), out));
        }
        step.reach(1);
        return frames.length;
    }

    private void render(int frame, WorkMeter.Step step, OutputStream out) throws IOException {
        Page page = Page.of(files.recording().composition(frame));
        BandedRows rows = new BandedRows(page, pipeline.renderer, step);
        Png.write(page, rows, out);
        rows.release();
    }

    /**
     * A process with an overlapping range may finish the same frame first and delete this one's temporary file, so a
     * failed write is ignored if the frame then exists.
     */
    private void writeUnlessPresent(int frame, Disk.Content<OutputStream> content) throws IOException {
        try {
            if (files.at(frame) != FrameFiles.Found.FRAME) {
                Disk.write(files.file(frame), content);
            }
        } catch (IOException e) {
            if (files.at(frame) != FrameFiles.Found.FRAME) {
                throw e;
            }
        }
    }
}
