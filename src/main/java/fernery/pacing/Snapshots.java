package fernery.pacing;

import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.concurrent.Cancellation;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.render.Renderer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Renders and remembers {@link Snapshot}s of a growth animation. It is not thread-safe. */
final class Snapshots {
    /** Text and scenery are left out, since they would make an empty frame look as if it showed something. */
    private static final List<Parameter<?>> LEFT_OUT =
            List.of(Style.TITLE, Style.CAPTION, Style.SKY, Style.GROUND, Style.STARS, Style.MOON);

    /** More dots than this add nothing to so small a picture. */
    private static final double MOST_DOTS = 1e6;

    private final Preset preset;
    private final Animation sweep;
    private final Renderer renderer = new Renderer(1);
    private final Map<Double, Snapshot> taken = new HashMap<>();

    Snapshots(Preset preset, Animation sweep) {
        this.preset = preset;
        this.sweep = sweep;
    }

    /** Returns the picture at a depth or count, with the camera where the animation has it then. */
    Snapshot at(double growth) {
        boolean dots = preset.growth().role() == Parameter.Role.SHAPES;
        return taken.computeIfAbsent(dots ? Math.min(MOST_DOTS, growth) : growth, stage -> {
            Cancellation.check();
            Composition picture = Composition.of(frame(stage), Snapshot.SIZE);
            return new Snapshot(picture.render(renderer).pixels(), closeness(picture));
        });
    }

    /** Returns how many octaves closer than its final place a camera is that follows the figure. */
    private static double closeness(Composition picture) {
        return picture.framing()
                .finalViewport(Snapshot.SIZE)
                .map(whole -> whole.view().exactWidth().log2()
                        - picture.viewport().view().exactWidth().log2())
                .orElse(0.0);
    }

    /** Returns whether the figure is an iterated field. */
    boolean isField() {
        return preset.figure().iterations() > 0;
    }

    /** Returns whether the figure starts much smaller than it ends, as a plant does. */
    boolean enlarges(double start) {
        return preset.family().growsOutward(preset.settings())
                && frame(start).figure().bounds().extent()
                        < 0.8 * preset.figure().bounds().extent();
    }

    private Preset frame(double growth) {
        double progress =
                sweep.track(preset.growth()).orElseThrow().progressOf(growth).orElseThrow();
        Preset frame = preset.atProgress(sweep, progress).with(preset.growth(), growth);
        Settings plain = frame.family().motionPreview(frame.settings()).copying(LEFT_OUT, Settings.NONE);
        int background = plain.get(Style.BACKGROUND);
        // Mid-grey shows both light and dark figures, whatever a transparent picture is later laid over.
        plain = plain.with(Style.BACKGROUND, Colors.alpha(background) < 255 ? 0xff808080 : background);
        return frame.with(frame.honours(Style.GROUND) ? plain.with(Style.GROUND, Colors.TRANSPARENT) : plain);
    }
}
