package fernery.gallery.picture;

import fernery.compose.Moment;
import fernery.gallery.controls.PulseTimer;
import fernery.text.InputException;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Plays frames in a thumbnail, in place of its still picture. They are as rough as they must be to keep time. */
public final class ThumbnailPlayer implements AutoCloseable {
    private final RenderScheduler scheduler;
    private final PulseTimer clock = new PulseTimer(this::tick);
    private final FrameImage frameImage = new FrameImage();
    private @Nullable Thumbnail playing;
    private Script script = (elapsed, wanted) -> Optional.empty();

    /** Whether a frame has been asked for since {@link #play}. Any result before that belongs to an earlier play. */
    private boolean started;

    /** Counts the calls of {@link #play}, and serves as the scheduler's subject number. */
    private int plays;

    /** Says what to show. */
    public interface Script {
        /** Returns the moment to show after so many further seconds, or empty to show nothing new. */
        Optional<Moment> advance(double elapsed, Thumbnails.Wanted wanted);
    }

    public ThumbnailPlayer(Executor window) {
        scheduler = new RenderScheduler(window, this::show, failure -> stop());
    }

    /** Stops any thumbnail that is playing, and plays this one. */
    public void play(Thumbnail thumbnail, Script moments) {
        stop();
        playing = thumbnail;
        script = moments;
        plays++;
        clock.setRunning(true);
    }

    /** Stops playing and restores the thumbnail's still image. */
    public void stop() {
        clock.setRunning(false);
        if (playing != null) {
            playing.uncover();
        }
        playing = null;
        started = false;
    }

    private void tick(double elapsed) {
        try {
            Optional.ofNullable(playing)
                    .flatMap(Thumbnail::wanted)
                    .ifPresent(wanted -> script.advance(elapsed, wanted).ifPresent(moment -> {
                        scheduler.request(plays, moment, wanted.size(), !started);
                        started = true;
                    }));
        } catch (InputException reportedElsewhere) {
            stop();
        }
    }

    private void show(RenderResult result) {
        if (playing != null && started) {
            playing.cover(frameImage.show(result.frame()));
        }
    }

    @Override
    public void close() {
        stop();
        scheduler.close();
    }
}
