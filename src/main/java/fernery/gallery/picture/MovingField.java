package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.figure.Field;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.View;
import fernery.model.ViewKeys;
import fernery.render.Frame;
import fernery.render.FramedFigure;
import fernery.render.MovingSamples;
import fernery.render.Renderer;
import java.util.Optional;

/** Drafts a field of which only the view changes, with as many new samples each time as keeps it moving. */
final class MovingField {
    /** Seconds that a picture may spend on new samples, and on colouring all of them. */
    private static final double COMPUTING = 0.016;

    private static final double PAINTING = 0.01;

    /** Factors by which the two allowances change from one picture to the next. They are gentle, since times are noisy. */
    private static final double NEW_STEP = 1.2;

    private static final double HELD_STEP = 1.04;

    private static final double FIRST_NEW = 20_000;
    private static final double FEWEST_NEW = 1000;
    private static final double FEWEST_HELD = 50_000;

    private final Renderer renderer;
    private final MovingSamples samples;
    private Settings look = Settings.NONE;
    private Optional<View> view = Optional.empty();

    /** The samples that a picture may compute, and those that it may have in all. */
    private double mostNew = FIRST_NEW;

    private double mostHeld = 500_000;

    MovingField(Renderer renderer) {
        this.renderer = renderer;
        samples = renderer.movingSamples();
    }

    /** Takes note of the next picture, and returns whether it is the last one's field, panned or zoomed. */
    boolean follows(Composition full) {
        Settings next = ViewKeys.lookingAs(full.preset().settings(), Settings.NONE);
        View now = full.viewport().view();
        boolean follows = full.figure() instanceof Field field
                && field.fraction() == 0
                && next.equals(look)
                && view.filter(last -> last.rotation() == now.rotation()).isPresent();
        if (!follows) {
            samples.clear();
            mostNew = FIRST_NEW;
        }
        look = next;
        view = Optional.of(now);
        return follows;
    }

    RenderResult render(Preset wanted, Composition full) {
        Composition draft = PictureMaker.rough(full, full.size());
        Field field = (Field) draft.forPixels().figure();
        double spacing = Math.max(1, Math.sqrt(full.size().pixels() / mostHeld));
        long began = System.nanoTime();
        int computed = samples.moveTo(field.source(), draft.viewport(), spacing, mostNew);
        long moved = System.nanoTime();
        Composition shown = draft.resampled(sizeFor(full.size()));
        FramedFigure framed = shown.forPixels();
        Frame frame = renderer.draft(framed, (Field) framed.figure(), samples);
        mostNew = Math.max(FEWEST_NEW, mostNew * change(computed / mostNew, moved - began, COMPUTING, NEW_STEP));
        mostHeld = Math.max(
                FEWEST_HELD,
                mostHeld * change(samples.count() / mostHeld, System.nanoTime() - moved, PAINTING, HELD_STEP));
        return RenderResult.of(wanted, shown, frame, false);
    }

    /** The least that has a pixel for each sample, of a few sizes: the window needs a new texture for each change. */
    private Size sizeFor(Size full) {
        double halvings = Math.floor(Math.log((double) full.pixels() / samples.count()) / Math.log(2));
        return full.scaled(Math.pow(2, -Math.max(0, halvings) / 2));
    }

    /** An allowance that was mostly used shrinks if its work took too long, and otherwise grows. */
    private static double change(double used, long nanos, double budget, double step) {
        if (used < 0.5) {
            return 1;
        }
        double seconds = (double) nanos / 1e9;
        return seconds > budget ? Math.min(1 / step, 4 * budget / seconds) : step;
    }
}
