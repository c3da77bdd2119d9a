package fernery.export.frames;

import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.io.IOException;

/** Supplies frames by reading them instead of rendering them, and fits them to the size that the format needs. */
public interface StoredFrameSupplier extends FrameSupplier {
    /** Returns a frame of the recording at the size at which it is stored. */
    Frame read(Recording recording, int index) throws IOException;

    /** Any one file may have been retouched, so no frame stands in for another. */
    @Override
    default int[] originals(Recording recording) {
        return recording.allFrames();
    }

    @Override
    default Frame frame(Recording recording, int index, Renderer renderer) throws IOException {
        Frame stored = read(recording, index);
        Size size = stored.size();
        if (size.equals(recording.size())) {
            return stored;
        }
        return size.even().equals(recording.size())
                ? padded(stored, size.even())
                : AreaAverage.scaledDown(stored, recording.size());
    }

    /** Repeats the last column or row, where an odd width or height was rounded up for MP4. */
    private static Frame padded(Frame frame, Size size) {
        int width = frame.size().width();
        int[] pixels = new int[size.pixels()];
        for (int row = 0; row < size.height(); row++) {
            int start = row * size.width();
            System.arraycopy(frame.pixels(), Math.min(row, frame.size().height() - 1) * width, pixels, start, width);
            pixels[start + size.width() - 1] = pixels[start + width - 1];
        }
        return new Frame(size, pixels);
    }
}
