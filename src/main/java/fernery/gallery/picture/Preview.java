package fernery.gallery.picture;

import fernery.gallery.controls.Clock;
import fernery.model.Animation;
import fernery.model.Preset;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Plays the thumbnail that the pointer rests on. */
public final class Preview implements AutoCloseable {
    /** Seconds before it starts, so that a pointer on its way elsewhere stirs nothing. */
    private static final double DELAY = 0.25;

    private static final double SPEED = 1.5;

    private final Camera camera;
    private final Clock clock = new Clock(this::tick);
    private final Screenful screenful = new Screenful();
    private @Nullable Thumbnail playing;
    private double seconds;

    public Preview(Executor window) {
        camera = new Camera(window, this::show, failure -> stop());
    }

    public void play(Thumbnail thumbnail) {
        stop();
        playing = thumbnail;
        seconds = -DELAY;
        clock.setRunning(true);
    }

    public void stop() {
        clock.setRunning(false);
        if (playing != null) {
            playing.uncover();
        }
        playing = null;
    }

    private void tick(double elapsed) {
        boolean starting = seconds < 0;
        seconds += elapsed;
        Optional.ofNullable(playing)
                .flatMap(Thumbnail::wanted)
                .filter(wanted -> seconds >= 0)
                .ifPresent(wanted -> {
                    Preset preset = Thumbnails.bold(wanted.preset(), wanted.size());
                    Animation animation = preset.animations().get(0);
                    camera.request(
                            preset.at(
                                    animation,
                                    SPEED * seconds / animation.timing().seconds() % 1),
                            wanted.size(),
                            starting);
                });
    }

    private void show(Shot shot) {
        Thumbnail thumbnail = playing;
        if (thumbnail != null
                && thumbnail
                        .wanted()
                        .filter(wanted ->
                                wanted.preset().caption().equals(shot.wanted().caption()))
                        .isPresent()) {
            thumbnail.cover(screenful.show(shot.frame()));
        }
    }

    @Override
    public void close() {
        stop();
        camera.close();
    }
}
