package fernery.gallery;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;

/**
 * Runs a callback once the first picture has reached the screen. It counts JavaFX pulses after the picture is ready,
 * since a fixed delay would expire too early on a slow machine.
 */
final class FirstPictureTimer extends AnimationTimer {
    private static final int PULSES_TO_SCREEN = 3;

    /** The timeout in nanoseconds, after which the callback runs even if there is no picture yet. */
    private static final long LONGEST_NANOS = 800_000_000;

    /** The timeout while a sharper picture is on its way. The callback blocks the window for a second or more. */
    private static final long LONGEST_NANOS_FOR_SHARP = 1_800_000_000;

    private final BooleanSupplier awaitsSharp;
    private final BooleanSupplier hasPicture;
    private final Runnable then;
    private final long began = System.nanoTime();
    private int pulses;

    FirstPictureTimer(BooleanSupplier hasPicture, BooleanSupplier awaitsSharp, Runnable then) {
        this.awaitsSharp = awaitsSharp;
        this.hasPicture = hasPicture;
        this.then = then;
    }

    @Override
    public void handle(long now) {
        boolean waiting = awaitsSharp.getAsBoolean();
        pulses += hasPicture.getAsBoolean() && !waiting ? 1 : 0;
        if (pulses > PULSES_TO_SCREEN
                || System.nanoTime() - began > (waiting || pulses > 0 ? LONGEST_NANOS_FOR_SHARP : LONGEST_NANOS)) {
            stop();
            then.run();
        }
    }
}
