package fernery.gallery.lesson;

import fernery.gallery.state.GrowthSteps;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.model.Capability;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;

/**
 * The view model for presentation mode, which shows the open figure alone at a fixed scale and morphs it from one stage
 * of growth to the next. If a reel is in front, it goes on from each clip's last stage to the next clip.
 */
public final class Presentation {
    /** The duration of one morph, in seconds. */
    private static final double MORPH = 1.1;

    /** The opacity of the ghost (the previous depth, drawn underneath) if the preset does not set one. */
    private static final double GHOST = 0.35;

    public final BooleanProperty running = new SimpleBooleanProperty();
    public final BooleanProperty rule = new SimpleBooleanProperty();
    public final BooleanProperty ghost = new SimpleBooleanProperty();

    final ReelLesson lesson;

    private final OpenPreset open;
    private final Playback playback;
    private final ObservableBooleanValue reduceMotion;
    private final ReadOnlyBooleanWrapper morphing = new ReadOnlyBooleanWrapper();
    private double from;
    private double target;
    private double elapsed;

    /** The direction in which a clip was entered, while its stages are still being worked out; otherwise 0. */
    private int entering;

    public Presentation(OpenPreset open, Playback playback, ReelLesson lesson, ObservableBooleanValue reduceMotion) {
        this.lesson = lesson;
        this.open = open;
        this.playback = playback;
        this.reduceMotion = reduceMotion;
        running.addListener((property, before, started) -> {
            morphing.set(false);
            entering = 0;
            restyle();
            if (started) {
                lesson.start();
                begin();
            } else {
                lesson.stop();
            }
        });
        ghost.addListener((property, before, after) -> restyle());
        open.onOpened(() -> running.set(running.get() && open.entry().get().isClip()));
    }

    /** Whether a morph is in progress. While it is, {@link #advance} must be called on every frame. */
    public ReadOnlyBooleanProperty morphing() {
        return morphing.getReadOnlyProperty();
    }

    ObservableValue<Preset> preset() {
        return open.preset();
    }

    /** The title that the preset has for its pictures, or else its name. */
    ObservableValue<String> title() {
        return preset().map(preset -> preset.get(Style.TITLE).isBlank() ? preset.name() : preset.get(Style.TITLE));
    }

    ObservableValue<Backdrop> backdrop() {
        return lesson.backdrop();
    }

    ObservableValue<Boolean> playing() {
        return playback.playing();
    }

    /** Chooses the opening stage: the nearest one if playback was paused, or the first if it was playing. */
    private void begin() {
        ghost.set(open.get().get(Style.GHOST) > 0);
        if (lesson.isRunning()) {
            enter(1);
            return;
        }
        playback.showGrowth(
                playback.playing().get() ? first() : Math.max(first(), steps().nearest(steps().all(), reached())));
    }

    /** Shows a clip that has just been opened, once its pace says where its growth starts. */
    private void enter(int direction) {
        playback.offered.paceAhead();
        showStage(direction);
        entering = direction;
        morphing.set(true);
        advance(0);
    }

    /** Shows the stage at which a clip is entered: going forward its first, and going back its last. */
    private void showStage(int direction) {
        lesson.wholeClip()
                .ifPresentOrElse(
                        clip -> {
                            playback.showAsWritten();
                            Optional.of(clip.animation())
                                    .filter(name -> !name.isEmpty() && !clip.isStill())
                                    .ifPresent(playback::select);
                        },
                        () -> playback.showGrowth(direction > 0 ? first() : last()));
    }

    private void advanceIntoClip(double seconds) {
        if (entering != 0 && !playback.offered.isBeingPaced(steps().growth())) {
            showStage(entering);
            entering = 0;
            lesson.startTransition(playback.frame().get());
        }
        if (entering == 0) {
            lesson.advance(reduceMotion.get() ? Double.POSITIVE_INFINITY : seconds);
        }
        if (entering == 0 && !lesson.isInTransition()) {
            arrive();
        }
    }

    private boolean isBetweenClips() {
        return entering != 0 || lesson.isInTransition();
    }

    /** Ends the way into a clip, if there is one, and plays the clip's animation if it is not stepped through. */
    private void arrive() {
        entering = 0;
        lesson.endTransition();
        morphing.set(false);
        lesson.wholeClip()
                .filter(clip -> !clip.isStill() && !clip.animation().isEmpty())
                .ifPresent(clip -> playback.play(clip.animation()));
    }

    private double last() {
        return open.get().get(open.get().growth());
    }

    private GrowthSteps steps() {
        return playback.offered.steps().get();
    }

    private double first() {
        Preset preset = open.get();
        return Math.max(
                steps().start(),
                Math.min(preset.get(preset.growth()), preset.family().firstDepth(preset.settings())));
    }

    private void restyle() {
        boolean presenting = running.get();
        boolean ghosted = ghost.get();
        playback.setFrameFilter((preset, frame) -> presenting ? forPresenting(preset, frame, ghosted) : frame);
    }

    /**
     * Returns a frame's settings adjusted for presenting. The scale is fixed and the ghost follows its toggle. The
     * preset's title and caption are removed, since the presenter's panel has them, and so is automatic detail, which
     * would draw a greater depth than that caption states.
     */
    private static Settings forPresenting(Preset preset, Settings frame, boolean ghosted) {
        double own = preset.get(Style.GHOST) > 0 ? preset.get(Style.GHOST) : GHOST;
        Settings plain = frame.without(Style.TITLE).without(Style.CAPTION).without(ViewKeys.DETAIL);
        // A fixed scale lets a class compare the depths of a construction, but would leave a seedling as a speck.
        boolean follows =
                ViewKeys.followsFigure(frame) && !preset.family().capabilities().contains(Capability.DIAGRAMS);
        Settings steady = follows ? plain : ViewKeys.steady(plain, preset.get(preset.growth()));
        return preset.honours(Style.GHOST) ? steady.with(Style.GHOST, ghosted ? own : 0) : steady;
    }

    private double reached() {
        return playback.frame().get().get(open.get().growth());
    }

    /**
     * Morphs one stage forward, or back if {@code direction} is negative, but never past the preset's own depth. A step
     * during a morph counts from that morph's target, so quick presses add up.
     */
    public void step(int direction) {
        if (isBetweenClips()) {
            arrive();
        }
        playback.pause();
        Optional<Double> stage = next(direction);
        if (stage.isPresent()) {
            morphTo(stage.get());
        } else if (lesson.hasNeighbour(direction)) {
            lesson.openNeighbour(direction);
            ghost.set(open.get().get(Style.GHOST) > 0);
            enter(direction);
        }
    }

    /** Returns whether {@link #step} would do anything: pause the growth, or go to another stage. */
    public ObservableValue<Boolean> canStep(int direction) {
        return Bindings.createBooleanBinding(
                () -> running.get()
                        && (playback.playing().get() || next(direction).isPresent() || lesson.hasNeighbour(direction)),
                running,
                playback.frame(),
                playback.playing(),
                morphing);
    }

    private Optional<Double> next(int direction) {
        return steps().next(morphing.get() && !isBetweenClips() ? target : reached(), direction)
                .filter(stop -> stop >= first() && lesson.wholeClip().isEmpty());
    }

    /** Morphs to the last stage, or with a negative direction to the first. */
    public void toEnd(int direction) {
        if (isBetweenClips()) {
            arrive();
        }
        if (lesson.wholeClip().isEmpty()) {
            morphTo(direction > 0 ? last() : first());
        }
    }

    private void morphTo(double stop) {
        from = reached();
        target = stop;
        elapsed = 0;
        morphing.set(true);
        advance(reduceMotion.get() ? MORPH : 0);
    }

    /** Advances the morph in progress, if any, by {@code seconds}. */
    public void advance(double seconds) {
        if (isBetweenClips()) {
            advanceIntoClip(seconds);
        } else if (morphing.get()) {
            elapsed += seconds;
            double eased = (1 - Math.cos(Math.PI * Math.min(1, elapsed / MORPH))) / 2;
            playback.showGrowth(open.get().growth().type().between(from, target, eased));
            morphing.set(elapsed < MORPH);
        }
    }

    /** Pauses or resumes playback. If the figure is fully grown, playback restarts from the beginning. */
    public void togglePlaying() {
        if (isBetweenClips()) {
            arrive();
            return;
        }
        morphing.set(false);
        if (!playback.playing().get()
                && reached() >= last()
                && lesson.wholeClip().isEmpty()) {
            playback.seek(0);
        }
        playback.togglePlaying();
    }
}
