package fernery.gallery.state;

import fernery.compose.FrameSource;
import fernery.compose.Moment;
import fernery.playback.FrameStore;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.reel.Timeline;
import fernery.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;

/**
 * Plays a reel in the picture area. It shows one segment at a time as a frame source of its own, so that the playback
 * cache fills for the clip or transition that plays and for the next, however long the reel is.
 */
public final class ReelPlayback {
    /** How far into a segment playback enters it, in seconds, so that its very first frame needs its preparation. */
    private static final double ENTRY = 0.01;

    private final ShownSource screen;
    private final Messages messages;
    private final MomentFeed feed;
    private final ClipPaces paces;
    private final ReadOnlyDoubleWrapper position = new ReadOnlyDoubleWrapper();
    private final ReadOnlyDoubleWrapper length = new ReadOnlyDoubleWrapper();
    private final ReadOnlyIntegerWrapper clip = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper resting = new ReadOnlyIntegerWrapper(-1);
    private Reel reel = Reel.NONE;
    private Timeline timeline = new Timeline(reel);
    private boolean visible;
    private int index;

    /** The frames of the segment at {@link #index}, or empty if they must be worked out again. */
    private Optional<FrameSource> source = Optional.empty();

    public ReelPlayback(Services services, FrameStore frames, ShownSource screen) {
        this.screen = screen;
        messages = services.messages();
        feed = screen.newFeed();
        paces = new ClipPaces(services, frames, this::refresh);
        feed.playing.addListener((property, before, after) -> updateResting());
    }

    /** The playhead, in seconds from the reel's start. */
    public ReadOnlyDoubleProperty position() {
        return position.getReadOnlyProperty();
    }

    /** The reel's length in seconds. */
    public ReadOnlyDoubleProperty length() {
        return length.getReadOnlyProperty();
    }

    /** The index of the clip that the picture is most like: in the second half of a transition, the next one. */
    public ReadOnlyIntegerProperty clip() {
        return clip.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playing() {
        return feed.playing;
    }

    /** The index of the clip that the playhead rests in, or in whose transition; -1 while it plays or is not shown. */
    ReadOnlyIntegerProperty resting() {
        return resting.getReadOnlyProperty();
    }

    private void updateResting() {
        resting.set(segment()
                .filter(any -> visible && !feed.playing.get())
                .map(Timeline.Segment::clip)
                .orElse(-1));
    }

    /** Sets the reel. The playhead keeps its place in its clip or transition, as far as that is still there. */
    public void load(Reel other) {
        Optional<Timeline.Segment> before = segment();
        double time = before.map(old -> old.timeAt(position.get())).orElse(0.0);
        reel = other;
        timeline = new Timeline(other);
        length.set(timeline.seconds());
        source = Optional.empty();
        seek(before.flatMap(old -> timeline.segments().stream()
                        .filter(now -> now.clip() == old.clip() && now.isTransition() == old.isTransition())
                        .findFirst())
                .map(same -> same.start() + time * same.seconds())
                .orElse(position.get()));
    }

    /** Sets whether the reel takes the picture area. It pauses when it leaves. */
    public void setVisible(boolean wanted) {
        visible = wanted;
        refresh();
    }

    private Optional<Timeline.Segment> segment() {
        return index < timeline.segments().size()
                ? Optional.of(timeline.segments().get(index))
                : Optional.empty();
    }

    public void pause() {
        feed.playing.set(false);
    }

    public void play() {
        seek(position.get() >= length.get() ? 0 : position.get());
        feed.playing.set(feed.moment.get().isPresent());
    }

    public void togglePlaying() {
        if (feed.playing.get()) {
            pause();
        } else {
            play();
        }
    }

    /** Moves the playhead to so many seconds from the reel's start. */
    public void seek(double seconds) {
        position.set(Math.max(0, Math.min(length.get(), seconds)));
        int found = timeline.indexAt(position.get());
        source = source.filter(same -> found == index);
        index = found;
        show();
    }

    /** Moves the playhead to the start of a clip. */
    public void goTo(int wanted) {
        seek(timeline.of(wanted).start());
    }

    /** Moves the playhead to a time from 0 to 1 in a clip's transition or, if none plays, to the clip's end. */
    public void goToTransition(int from, double time) {
        seek(timeline.segments().stream()
                .filter(segment -> segment.clip() == from && segment.isTransition())
                .mapToDouble(segment -> segment.start() + time * segment.seconds())
                .findFirst()
                .orElse(timeline.of(from).end()));
    }

    /** Advances by this many seconds of real time, but never past the start of the next segment. */
    public void advance(double seconds) {
        segment().filter(now -> !isWaiting(now)).ifPresent(now -> {
            double next = position.get() + seconds * screen.speed.get();
            if (next < now.end()) {
                seek(next);
            } else if (now.end() < length.get() || reel.loops()) {
                seek((now.end() < length.get() ? now.end() : 0) + Math.min(ENTRY, next - now.end()));
            } else {
                seek(length.get());
                pause();
            }
        });
    }

    private boolean isWaiting(Timeline.Segment now) {
        feed.pacing = feed.pacing && clipsOf(now).stream().anyMatch(paces::isAwaited);
        return feed.pacing || screen.isPreparing(position.get() - now.start());
    }

    private List<Clip> clipsOf(Timeline.Segment segment) {
        Clip own = reel.clips().get(segment.clip());
        return segment.isTransition() ? List.of(own, reel.after(segment.clip())) : List.of(own);
    }

    private void refresh() {
        source = Optional.empty();
        show();
    }

    private void show() {
        segment()
                .ifPresent(now -> clip.set(
                        now.isTransition() && now.timeAt(position.get()) > 0.5
                                ? (now.clip() + 1) % reel.clips().size()
                                : now.clip()));
        Optional<Timeline.Segment> shown = segment().filter(any -> visible);
        try {
            feed.moment.set(shown.map(now -> Moment.of(sourceOf(now), now.timeAt(position.get()))));
        } catch (InputException betweenKeyframes) {
            messages.problem("Clip " + (clip.get() + 1) + ": " + betweenKeyframes.getMessage());
            shown = Optional.empty();
        }
        if (shown.isEmpty()) {
            pause();
            paces.request(List.of());
        }
        updateResting();
    }

    private FrameSource sourceOf(Timeline.Segment now) {
        if (source.isEmpty()) {
            Reel played = reel;
            Timeline.Segment next =
                    timeline.segments().get((index + 1) % timeline.segments().size());
            paces.request(Stream.of(now, next)
                    .flatMap(segment -> clipsOf(segment).stream())
                    .toList());
            feed.pacing = clipsOf(now).stream().anyMatch(paces::isAwaited);
            source = Optional.of(
                    now.source(played, i -> paces.quick(played.clips().get(i))));
            feed.upcoming.set(Optional.of(
                    () -> next.source(played, i -> paces.exact(played.clips().get(i)))));
        }
        return source.orElseThrow();
    }
}
