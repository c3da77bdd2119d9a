package fernery.export.frames;

import fernery.concurrent.Threads;
import fernery.render.frame.Block;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** Supports the formats that store a frame as the rectangle in which it differs from the one before. */
public final class Differences {
    private Differences() {}

    /** Encodes a frame, given the one before it. That is an empty array for the first frame. */
    public interface Encoder<T> {
        T encode(byte[] frame, byte[] before) throws IOException;
    }

    /** Returns a maker of encoded frames, for a pipeline that starts them in order from 0. */
    public static <T> FramePipeline.Maker<T> of(FramePipeline.Maker<byte[]> frames, Encoder<T> encoder) {
        // Another thread may still be rendering the frame before, so each frame is published here for the next.
        Map<Integer, CompletableFuture<byte[]>> handover = new ConcurrentHashMap<>();
        IntFunction<CompletableFuture<byte[]>> slot =
                frame -> handover.computeIfAbsent(frame, absent -> new CompletableFuture<>());
        slot.apply(-1).complete(new byte[0]);
        return number -> {
            byte[] frame = frames.make(number);
            slot.apply(number).complete(frame);
            byte[] before = Threads.await(slot.apply(number - 1));
            handover.remove(number - 1);
            return encoder.encode(frame, before);
        };
    }

    /**
     * Returns the bounding box of the changed pixels. If none changed it is one pixel, since a frame cannot be empty.
     */
    public static Block changed(byte[] frame, byte[] before, int width, int bytesPerPixel) {
        int stride = width * bytesPerPixel;
        if (before.length == 0) {
            return new Block(0, 0, width, frame.length / stride);
        }
        int first = Arrays.mismatch(frame, before);
        if (first < 0) {
            return new Block(0, 0, 1, 1);
        }
        int left = width;
        int right = 0;
        int bottom = 0;
        for (int start = first - first % stride; start < frame.length; start += stride) {
            int from = Arrays.mismatch(frame, start, start + stride, before, start, start + stride);
            if (from >= 0) {
                int to = stride - 1;
                while (frame[start + to] == before[start + to]) {
                    to--;
                }
                left = Math.min(left, from / bytesPerPixel);
                right = Math.max(right, to / bytesPerPixel);
                bottom = start / stride;
            }
        }
        return new Block(left, first / stride, right - left + 1, bottom - first / stride + 1);
    }
}
