package fernery.export.frames;

import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.io.IOException;

/** Supplies the pixels of a GIF's or a video's frames. By default they are rendered from the recording's source. */
public interface FrameSupplier {
    FrameSupplier RENDERED = new FrameSupplier() {};

    /** Creates a pipeline with as many workers as there is memory for. */
    default FramePipeline pipeline(Recording recording) {
        FramePipeline pipeline = FramePipeline.rendering(recording);
        recording.sequence().prepare(pipeline.renderer, recording.allFrames());
        return pipeline;
    }

    /** Returns, for each frame, the first frame that is known to have the same picture. */
    default int[] originals(Recording recording) {
        return recording.sequence().originals(recording.allFrames());
    }

    default boolean mayHaveAlpha(Recording recording) throws IOException {
        return recording.hasTransparency();
    }

    /** Returns a frame of the recording, whose size or frame rate may have been adjusted to suit the format. */
    default Frame frame(Recording recording, int index, Renderer renderer) throws IOException {
        return recording.composition(index).render(renderer);
    }
}
