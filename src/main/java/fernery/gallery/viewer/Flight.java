package fernery.gallery.viewer;

import fernery.gallery.picture.RenderResult;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.geometry.Point;
import fernery.math.Smoothstep;
import fernery.model.Scale;
import fernery.model.Settings;
import fernery.model.View;
import fernery.model.ViewKeys;
import fernery.text.Decimal;
import java.util.Optional;
import javafx.beans.value.ObservableBooleanValue;

/**
 * Animates a zoom from the current view to a narrower one inside it, as one undo step. It advances only when the
 * previous step has been rendered, so that every step is seen. It stops if the user changes the view.
 */
public final class Flight {
    private static final double OCTAVES_PER_SECOND = 6;
    private static final double SHORTEST = 1.2;
    private static final double LONGEST = 5;

    /** The most time, in seconds, that one step may advance the flight. Slower rendering makes the flight longer. */
    private static final double LONGEST_STEP = 0.25;

    /** The least that one step advances, as a fraction of the flight. */
    private static final double MIN_STEP = 0.002;

    /** The fraction of the flight, from its start, during which the target moves to the centre of the picture. */
    private static final double CENTERING = 0.3;

    private final ViewerModel viewer;
    private final OpenPreset open;
    private final Playback playback;
    private final Navigation navigation;
    private final ObservableBooleanValue reduceMotion;
    private Optional<Leg> leg = Optional.empty();

    /** A flight in progress: its end views, its progress from 0 to 1, and the settings and time of its last step. */
    private record Leg(View from, View to, double progress, Settings shown, long nanos) {}

    public Flight(
            ViewerModel viewer,
            OpenPreset open,
            Playback playback,
            Navigation navigation,
            ObservableBooleanValue reduceMotion) {
        this.viewer = viewer;
        this.open = open;
        this.playback = playback;
        this.navigation = navigation;
        this.reduceMotion = reduceMotion;
        viewer.result().addListener((property, before, after) -> after.ifPresent(this::arrived));
        playback.frame()
                .addListener((property, before, frame) -> leg.filter(
                                last -> !ViewKeys.sameNavigation(frame.settings(), last.shown()))
                        .ifPresent(left -> follow(Optional.empty())));
    }

    public boolean isUnderWay() {
        return leg.isPresent();
    }

    public void start(View to) {
        viewer.viewport().ifPresent(now -> {
            open.endGesture();
            navigation.show(now.view(), to.exactCenter());
            playback.showAsWritten();
            move(now.view(), to, reduceMotion.get() ? 1 : MIN_STEP);
        });
    }

    private void arrived(RenderResult result) {

        leg.filter(last -> ViewKeys.sameNavigation(result.wanted().settings(), last.shown()))
                .ifPresent(last -> {
                    double octaves = last.from().exactWidth().log2()
                            - last.to().exactWidth().log2();
                    double seconds = Math.max(SHORTEST, Math.min(LONGEST, octaves / OCTAVES_PER_SECOND));
                    double elapsed = Math.min(LONGEST_STEP, (double) (System.nanoTime() - last.nanos()) / 1e9);
                    move(last.from(), last.to(), last.progress() + Math.max(MIN_STEP, elapsed / seconds));
                });
    }

    private void move(View from, View to, double progress) {
        leg = Optional.empty();
        navigation.show(progress < 1 ? between(from, to, progress) : to, to.exactCenter());
        follow(Optional.of(new Leg(from, to, progress, open.get().settings(), System.nanoTime()))
                .filter(next -> progress < 1));
        if (leg.isEmpty()) {
            open.endGesture();
        }
    }

    private void follow(Optional<Leg> next) {
        leg = next;
        viewer.flying = next.isPresent();
    }

    private static View between(View from, View to, double progress) {
        Point offset = from.offsetOf(to.exactCenter());
        double left = 1 - Smoothstep.of(progress / CENTERING);
        Decimal width = Decimal.ofLog2(
                Scale.LINEAR.between(from.exactWidth().log2(), to.exactWidth().log2(), Smoothstep.of(progress)));
        return new View(to.exactCenter(), width, to.rotation()).panned(-left * offset.x(), -left * offset.y());
    }
}
