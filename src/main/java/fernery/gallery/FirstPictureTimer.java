package fernery.gallery;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;

/** Does something once the first picture is on the screen. It counts pulses, since on a slow machine a time would be up too soon. */
final class FirstPictureTimer extends AnimationTimer {
    private static final int PULSES_TO_SCREEN = 3;

    /** It waits no longer for a slow picture. */
    private static final long LONGEST_NANOS = 800_000_000;

    private final BooleanSupplier hasPicture;
    private final Runnable then;
    private final long began = System.nanoTime();
    private int pulses;

    FirstPictureTimer(BooleanSupplier hasPicture, Runnable then) {
        this.hasPicture = hasPicture;
        this.then = then;
    }

    @Override
    public void handle(long now) {
        pulses += hasPicture.getAsBoolean() ? 1 : 0;
        if (pulses > PULSES_TO_SCREEN || System.nanoTime() - began > LONGEST_NANOS) {
            stop();
            then.run();
        }
    }
}
