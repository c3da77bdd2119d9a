package fernery.gallery.picture;

import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.compose.Moment;
import fernery.gallery.controls.PulseTimer;
import fernery.gallery.state.Paces;
import fernery.gallery.state.Services;
import fernery.model.Animation;
import fernery.pacing.Pacing;
import fernery.text.InputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plays a preset's first animation in its thumbnail while the mouse pointer hovers over it. */
public final class HoverPreview implements AutoCloseable {
    /** The delay before playing starts, in seconds, so that a pointer that only passes over does not trigger it. */
    private static final double DELAY = 0.25;

    private static final double SPEED = 1.5;

    private final RenderScheduler scheduler;
    private final PulseTimer clock = new PulseTimer(this::tick);
    private final FrameImage frameImage = new FrameImage();
    private @Nullable Thumbnail playing;
    private double seconds;
    private final Paces paces;

    /** Whether the animation's pace has arrived. Until then the thumbnail stays still. */
    private boolean paced;

    /** Counts the calls of {@link #play}, and serves as the scheduler's subject number. */
    private int plays;

    public HoverPreview(Services services) {
        paces = new Paces(services, Pacing::paced, () -> paced = true);
        scheduler = new RenderScheduler(services.window(), this::show, failure -> stop());
    }

    /** Stops any thumbnail that is playing, and plays this one after a short delay. */
    public void play(Thumbnail thumbnail) {
        stop();
        playing = thumbnail;
        plays++;
        seconds = -DELAY;
        clock.setRunning(true);
    }

    /** Stops playing and restores the thumbnail's still image. */
    public void stop() {
        clock.setRunning(false);
        if (playing != null) {
            playing.uncover();
        }
        playing = null;
        paces.clear();
        paced = false;
    }

    private void tick(double elapsed) {
        try {
            advance(elapsed);
        } catch (InputException openingItTellsWhy) {
            stop();
        }
    }

    private void advance(double elapsed) {
        Optional.ofNullable(playing).flatMap(Thumbnail::wanted).ifPresent(wanted -> {
            Animation first = wanted.preset().candidateAnimations().get(0);
            paces.request(wanted.preset(), List.of(first));
            boolean starting = seconds < 0;
            seconds += paced || seconds + elapsed < 0 ? elapsed : 0;
            if (seconds >= 0) {
                FrameSource source = new AnimatedPreset(
                        Thumbnails.withVisibleLines(wanted.preset(), wanted.size()), paces.of(first));
                scheduler.request(
                        plays,
                        Moment.of(source, SPEED * seconds / source.timing().seconds() % 1),
                        wanted.size(),
                        starting);
            }
        });
    }

    private void show(RenderResult result) {
        Thumbnail thumbnail = playing;
        // A result that arrives during the delay can only belong to the previous thumbnail.
        if (thumbnail != null && seconds >= 0) {
            thumbnail.cover(frameImage.show(result.frame()));
        }
    }

    @Override
    public void close() {
        stop();
        scheduler.close();
    }
}
