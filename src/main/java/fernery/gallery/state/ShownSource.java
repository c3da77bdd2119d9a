package fernery.gallery.state;

import fernery.compose.FrameSource;
import fernery.compose.Moment;
import fernery.model.Preset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** What the picture area shows: the open preset's playback or, while one is in use, the newest {@link MomentFeed}. */
public final class ShownSource {
    private static final double PREPARATION_SECONDS = 0.06;

    /** The playback speed, as a multiple of the normal one. */
    public final DoubleProperty speed;

    private final Playback playback;
    private final List<MomentFeed> feeds = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Preset> frame = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper fed = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<Supplier<FrameSource>>> upcoming =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private BooleanSupplier drawing = () -> false;

    ShownSource(Playback playback) {
        this.playback = playback;
        speed = playback.speed;
        Stream.of(playback.frame(), playback.playing()).forEach(this::follow);
        update();
    }

    /** Creates a feed, which takes priority over those created before it. */
    public MomentFeed newFeed() {
        MomentFeed feed = new MomentFeed();
        feeds.add(0, feed);
        Stream.of(feed.moment, feed.playing, feed.upcoming).forEach(this::follow);
        return feed;
    }

    private void follow(ObservableValue<?> input) {
        input.addListener((property, before, after) -> update());
    }

    private Optional<MomentFeed> active() {
        return feeds.stream().filter(feed -> feed.moment.get().isPresent()).findFirst();
    }

    private void update() {
        frame.set(active().isPresent() ? moment().preset() : playback.frame().get());
        fed.set(active().isPresent());
        playing.set(active().map(feed -> feed.playing.get())
                .orElse(playback.playing().get()));
        upcoming.set(active().flatMap(feed -> feed.upcoming.get()));
    }

    public ReadOnlyObjectProperty<Preset> frame() {
        return frame.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** Whether a feed is shown, and not the open preset. */
    public ReadOnlyBooleanProperty fed() {
        return fed.getReadOnlyProperty();
    }

    /** Returns what {@link #fed} is about to be, for a listener of {@link #frame}. */
    public boolean isFed() {
        return active().isPresent();
    }

    /** The frames that will play next, as in {@link MomentFeed#upcoming}. */
    public ReadOnlyObjectProperty<Optional<Supplier<FrameSource>>> upcoming() {
        return upcoming.getReadOnlyProperty();
    }

    /** Returns the frame source and the time that {@link #frame} comes from. */
    public Moment moment() {
        return active().flatMap(feed -> feed.moment.get()).orElseGet(playback::moment);
    }

    /** Returns the frames that playing shows. */
    public FrameSource source() {
        return isFed() ? moment().source() : playback.source();
    }

    /** Returns whether {@link #source} is about to be replaced by its paced version. */
    public boolean isBeingPaced() {
        return active().map(feed -> feed.pacing)
                .orElseGet(
                        () -> playback.offered.isBeingPaced(playback.animation().get()));
    }

    public void pause() {
        active().ifPresentOrElse(feed -> feed.playing.set(false), playback::pause);
    }

    /** Pauses, and returns the way to play on if it was playing. */
    public Runnable suspend() {
        boolean wasPlaying = playing.get();
        pause();
        return () -> {
            if (wasPlaying && !playing.get()) {
                active().ifPresentOrElse(feed -> feed.playing.set(true), playback::togglePlaying);
            }
        };
    }

    /** Sets the test of whether a picture is still being drawn. */
    public void setDrawing(BooleanSupplier test) {
        drawing = test;
    }

    /**
     * Returns whether a clock that is so many seconds into a clip or a transition should wait. Its first pictures may
     * take long to prepare, and the clock would otherwise have jumped ahead by the time they show.
     */
    public boolean isPreparing(double elapsed) {
        return elapsed < PREPARATION_SECONDS && drawing.getAsBoolean();
    }
}
