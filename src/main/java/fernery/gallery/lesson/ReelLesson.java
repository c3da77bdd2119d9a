package fernery.gallery.lesson;

import fernery.compose.Moment;
import fernery.gallery.state.Messages;
import fernery.gallery.state.MomentFeed;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.ShownSource;
import fernery.library.Entry;
import fernery.model.Animations;
import fernery.model.Capability;
import fernery.model.Preset;
import fernery.reel.Clip;
import fernery.reel.TransitionSource;
import fernery.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;

/**
 * Takes a presentation through a reel's clips. Each is opened as a preset of its own, so that it has its rule and its
 * measurements. While it opens, the picture area goes on showing the last one, and then the transition between them.
 */
public final class ReelLesson {
    /** The longest that a transition keeps a class waiting, in seconds. A press of the clicker also ends it. */
    private static final double LONGEST = 30;

    private final OpenReel openReel;
    private final OpenPreset open;
    private final ShownSource screen;
    private final Messages messages;
    private final MomentFeed feed;
    private final ReadOnlyStringWrapper place = new ReadOnlyStringWrapper("");
    private List<Clip> clips = List.of();
    /** The index in the reel of each of {@link #clips}. */
    private List<Integer> places = List.of();

    private boolean loops;
    private int index;

    /** The clip whose transition leads from the last figure to the current one, in either direction. */
    private Optional<Clip> joint = Optional.empty();

    private double elapsed;

    public ReelLesson(OpenReel openReel, OpenPreset open, ShownSource screen, Messages messages) {
        this.messages = messages;
        this.openReel = openReel;
        this.open = open;
        this.screen = screen;
        feed = screen.newFeed();
    }

    /** The current clip's place in the reel, such as "2 of 5", or an empty string if no reel is presented. */
    ReadOnlyStringProperty place() {
        return place.getReadOnlyProperty();
    }

    /** Opens the reel's first clip, if the reel is in front. */
    void start() {
        if (openReel.mode().get().isInFront()) {
            places = presentable(openReel.get().clips());
            clips = places.stream().map(openReel.get().clips()::get).toList();
            loops = openReel.get().loops();
            openReel.show();
            openClip(0);
            openReel.stepAside();
        }
    }

    /** Returns the indices of the clips to show. Missing ones are left out, with a notice, unless all are missing. */
    private List<Integer> presentable(List<Clip> all) {
        List<Integer> every = IntStream.range(0, all.size()).boxed().toList();
        List<Integer> found =
                every.stream().filter(i -> all.get(i).missing().isEmpty()).toList();
        if (found.size() < all.size() && !found.isEmpty()) {
            messages.notice("Left out as missing: "
                    + Spelling.listed(
                            all.stream()
                                    .flatMap(clip -> clip.missing().stream())
                                    .map(Clip.Missing::name)
                                    .toList(),
                            3));
        }
        return found.isEmpty() ? every : found;
    }

    /** Shows the reel again, at the clip that was reached. */
    void stop() {
        if (isRunning() && open.entry().get().isClip()) {
            openReel.select(places.get(index));
            openReel.show();
        }
        endTransition();
        clips = List.of();
        place.set("");
    }

    boolean isRunning() {
        return !clips.isEmpty();
    }

    /** Returns whether some clip stands beside the presenter's panel. All then do, so that the picture keeps its size. */
    boolean keepsPanelBeside() {
        return clips.stream().anyMatch(clip -> !Backdrop.of(clip.preset()).isPicture());
    }

    /**
     * Returns the current clip, if it is shown as a whole and not depth by depth: if it names an animation that is not a
     * growth, or is a view of a field or a flame that is meant to be seen finished.
     */
    Optional<Clip> wholeClip() {
        return clips.stream().skip(index).findFirst().filter(clip -> !hasSteps(clip));
    }

    private static boolean hasSteps(Clip clip) {
        if (clip.missing().isPresent() || clip.preset().isDeep()) {
            return false;
        }
        return clip.isStill()
                ? clip.preset().family().capabilities().contains(Capability.VECTORS)
                : clip.animation().isEmpty() || Animations.isGrowth(clip.animation());
    }

    boolean hasNeighbour(int direction) {
        return clips.size() > 1 && (loops || (index + direction >= 0 && index + direction < clips.size()));
    }

    /** Holds the present picture, and opens the next clip behind it or, with a negative direction, the previous one. */
    void openNeighbour(int direction) {
        int next = Math.floorMod(index + direction, clips.size());
        joint = Optional.of(clips.get(direction > 0 ? index : next));
        feed.moment.set(Optional.of(Moment.still(screen.frame().get())));
        openClip(next);
    }

    private void openClip(int wanted) {
        index = wanted;
        open.open(Entry.ofClip(clips.get(index).titledPreset()));
        place.set((index + 1) + " of " + clips.size());
    }

    /** Starts the transition from the picture that is held to the current clip's. */
    void startTransition(Preset target) {
        elapsed = 0;
        joint.filter(clip -> clip.transitionLength() > 0)
                .ifPresentOrElse(
                        clip -> {
                            double seconds = Math.min(LONGEST, clip.transitionLength());
                            feed.moment.set(Optional.of(Moment.of(
                                    new TransitionSource(screen.frame().get(), target, clip.transition(), seconds),
                                    0)));
                            feed.playing.set(true);
                        },
                        this::endTransition);
    }

    boolean isInTransition() {
        return feed.moment.get().isPresent();
    }

    void advance(double seconds) {
        feed.moment
                .get()
                .map(Moment::source)
                .filter(any -> !screen.isPreparing(elapsed))
                .ifPresent(source -> {
                    elapsed += seconds;
                    if (elapsed < source.timing().seconds() && feed.playing.get()) {
                        feed.moment.set(Optional.of(
                                Moment.of(source, elapsed / source.timing().seconds())));
                    } else {
                        endTransition();
                    }
                });
    }

    void endTransition() {
        joint = Optional.empty();
        feed.moment.set(Optional.empty());
        feed.playing.set(false);
    }

    /** What lies behind the panel: the open preset's backdrop or, during a transition, a blend of two. */
    ObservableValue<Backdrop> backdrop() {
        return Bindings.createObjectBinding(
                () -> Backdrop.of(feed.moment.get().map(Moment::preset).orElse(open.get())),
                feed.moment,
                open.preset());
    }
}
