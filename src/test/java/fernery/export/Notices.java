package fernery.export;

import fernery.compose.AnimatedPreset;
import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.Recording;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import java.util.ArrayList;
import java.util.List;

/** Keeps what a job has to say, and how far it got. */
public class Notices implements Progress {
    public final List<String> said = new ArrayList<>();
    public final List<Double> shares = new ArrayList<>();

    /** The units of work in the job, which for a folder are the frames to render. */
    public long total;

    @Override
    public void advanced(long done, long all) {
        total = all / WorkMeter.PARTS;
        shares.add((double) done / all);
    }

    @Override
    public void notice(String message) {
        said.add(message);
    }

    public static Recording recording(Preset preset, String animation, int width, int height, int frames, double fps) {
        return new Recording(
                new AnimatedPreset(preset, preset.animation(animation)), new Size(width, height), frames, fps);
    }

    public static int[] frame(Recording recording, int index) {
        return recording.composition(index).render(new Renderer()).pixels();
    }
}
