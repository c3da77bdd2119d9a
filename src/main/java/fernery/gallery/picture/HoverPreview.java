package fernery.gallery.picture;

import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.compose.Moment;
import fernery.gallery.state.Paces;
import fernery.gallery.state.Services;
import fernery.model.Animation;
import fernery.pacing.Pacing;
import java.util.List;
import java.util.Optional;

/** Plays a preset's first animation in its thumbnail while the mouse pointer hovers over it. */
public final class HoverPreview implements AutoCloseable {
    /** The delay before playing starts, in seconds, so that a pointer that only passes over does not trigger it. */
    private static final double DELAY = 0.25;

    private static final double SPEED = 1.5;

    private final ThumbnailPlayer player;
    private final Paces paces;
    private double seconds;

    /** Whether the animation's pace has arrived. Until then the thumbnail stays still. */
    private boolean paced;

    public HoverPreview(Services services) {
        paces = new Paces(services, Pacing::paced, () -> paced = true);
        player = new ThumbnailPlayer(services.window());
    }

    /** Stops any thumbnail that is playing, and plays this one after a short delay. */
    public void play(Thumbnail thumbnail) {
        stop();
        seconds = -DELAY;
        player.play(thumbnail, this::advance);
    }

    /** Stops playing and restores the thumbnail's still image. */
    public void stop() {
        player.stop();
        paces.clear();
        paced = false;
    }

    private Optional<Moment> advance(double elapsed, Thumbnails.Wanted wanted) {
        Animation first = wanted.preset().candidateAnimations().get(0);
        paces.request(wanted.preset(), List.of(first));
        seconds += paced || seconds + elapsed < 0 ? elapsed : 0;
        if (seconds < 0) {
            return Optional.empty();
        }
        FrameSource source =
                new AnimatedPreset(Thumbnails.withVisibleLines(wanted.preset(), wanted.size()), paces.of(first));
        return Optional.of(Moment.of(source, SPEED * seconds / source.timing().seconds() % 1));
    }

    @Override
    public void close() {
        stop();
        player.close();
    }
}
