package fernery.playback;

import fernery.concurrent.Cancellation;
import fernery.concurrent.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One animation's passes in the playback cache: which is to be rendered next, and which frame to show at a time. One
 * thread fills it while others read it. Its public methods never wait for the disk.
 */
public final class CachedAnimation {
    /** The most frames that an animation may have, which is 20 minutes at normal speed. */
    private static final int MAX_FRAMES = 36_000;

    /** The order in which to try the frames around one that has been lost. */
    private static final int[] NEIGHBOURS = {0, -1, 1, -2, 2, -3, 3, -4, 4};

    /** The most missing frames in a row that those neighbours can cover, even at the start of a loop. */
    private static final int MAX_GAP = 4;

    /** The fraction of its frames with which a pass from an earlier run is played. */
    private static final double NEARLY_WHOLE = 0.75;

    final PlaybackTarget target;
    final ReadyFrames ready;
    private final Lazy<List<Pass>> passes;

    /**
     * The pass that plays: the best complete one, or else the first if the window {@linkplain #helps helps} with it.
     */
    private volatile Optional<Pass> playing = Optional.empty();

    private volatile boolean helped;
    private volatile boolean surveyed;
    volatile Readiness.State state = Readiness.State.LIVE;

    CachedAnimation(PlaybackTarget target, FrameStore store) {
        this.target = target;
        ready = new ReadyFrames(store);
        passes = new Lazy<>(() -> target.intervals() > MAX_FRAMES ? List.of() : Pass.of(target));
    }

    List<Pass> passes() {
        return passes.get();
    }

    boolean isDraft(Pass pass) {
        return !pass.stage().equals(passes().get(passes().size() - 1).stage());
    }

    boolean hasDrafts() {
        return passes().stream().anyMatch(this::isDraft);
    }

    public Readiness.State state() {
        return state;
    }

    /** Returns whether a pass is playing, so that no previews are needed. */
    public boolean isPlaying() {
        return playing.isPresent();
    }

    /** Returns whether the animation is playing as previews, and will be sharp soon. */
    public boolean isAwaited() {
        return state == Readiness.State.FILLING && !isPlaying();
    }

    /**
     * Returns whether the first pass plays before it is complete, with the window drawing the frames that it lacks and
     * {@linkplain RenderAhead#offer offering} them. That is for figures whose previews cost almost as much.
     */
    public boolean helps() {
        return helped;
    }

    synchronized void setHelped(boolean wanted) {
        if (wanted ? !isPlaying() : helped) {
            helped = wanted;
            playing = Optional.of(passes().get(0)).filter(first -> wanted);
        }
    }

    /** Returns the first pass that is not complete, if there is one. */
    synchronized Optional<Pass> nextPass() {
        return passes().stream()
                .skip(playing.filter(pass -> !helped)
                        .map(pass -> passes().indexOf(pass) + 1)
                        .orElse(0))
                .findFirst();
    }

    /**
     * Returns the pass to render now, if any: the one that plays if it lacks frames, or else the next one, provided
     * that it is among the first {@code most}.
     */
    Optional<Pass> pending(int most) {
        if (state != Readiness.State.FILLING && state != Readiness.State.READY) {
            return Optional.empty();
        }
        survey();
        state = passes().isEmpty() ? Readiness.State.TOO_LARGE : state;
        return playing.filter(pass -> ready.share(pass) < 1)
                .or(() -> nextPass().filter(pass -> passes().indexOf(pass) < most));
    }

    /**
     * Looks in the store for the frames of earlier runs and other windows, unless that has been done. If the animation
     * is drawn live and its first frame is not there, the others are not looked for.
     */
    void survey() {
        if (surveyed || (state == Readiness.State.LIVE && passes().stream().noneMatch(pass -> find(pass, 0)))) {
            return;
        }
        ready.check();
        for (int i = passes().size() - 1; i >= 0 && !isPlaying(); i--) {
            Pass pass = passes().get(i);
            if (isNearlyWhole(pass)) {
                completed(pass);
            }
        }
        // Playback can begin by now. The rest is for the scrubber.
        nextPass().ifPresent(pass -> Arrays.stream(pass.frames()).forEach(frame -> find(pass, frame)));
        surveyed = true;
    }

    /**
     * Returns whether the store has most of a pass, and neighbours can stand in for the rest until that is repaired.
     */
    private boolean isNearlyWhole(Pass pass) {
        int gap = 0;
        for (int frame : pass.frames()) {
            gap = find(pass, frame) ? 0 : gap + 1;
            if (gap > MAX_GAP) {
                return false;
            }
        }
        return ready.share(pass) >= NEARLY_WHOLE;
    }

    private boolean find(Pass pass, int frame) {
        Cancellation.check();
        return ready.find(pass.stage().key(frame));
    }

    /** Plays from this pass from now on, and deletes the drafts that it replaces. */
    void completed(Pass pass) {
        synchronized (this) {
            helped = false;
            playing = Optional.of(pass);
            state = nextPass().isPresent() ? Readiness.State.FILLING : Readiness.State.READY;
        }
        ready.keepOnly(passes().subList(passes().indexOf(pass), passes().size()));
    }

    /** Stops rendering for the reason that this state gives. A pass that is complete goes on playing. */
    synchronized void giveUp(Readiness.State reason) {
        setHelped(false);
        state = reason;
    }

    /** Returns whether the frame at a time is quick enough to be drawn live, at full quality. */
    public boolean isQuick(double time) {
        return playing.filter(pass -> ready.isQuick(pass, pass.nearest(time, 0)))
                .isPresent();
    }

    /**
     * Returns the time of the cached frame that plays at a time, or that time itself if none does. While the first pass
     * is awaited, previews keep to the cache's frame rate, which leaves the cores more time for that pass.
     */
    public double snapped(double time) {
        if (isAwaited()) {
            return Math.floor(time * target.intervals()) / target.intervals();
        }
        return playing.filter(pass -> !isQuick(time))
                .map(pass -> pass.stage().sequence.timeOf(pass.nearest(time, 0)))
                .orElse(time);
    }

    /**
     * Returns the frame to play at a time. If it has been lost, a neighbour stands in. If those are lost too, the pass
     * stops playing until it is whole again.
     */
    Optional<CachedFrame> toPlay(double time) {
        boolean complete = !helped;
        Optional<Pass> pass = playing;
        Optional<CachedFrame> found = pass.flatMap(own -> Arrays.stream(NEIGHBOURS)
                .limit(complete ? NEIGHBOURS.length : 1)
                .mapToObj(steps -> read(own, own.nearest(time, steps)))
                .flatMap(Optional::stream)
                .findFirst());
        if (complete && found.isEmpty() && !isQuick(time)) {
            pass.ifPresent(this::lost);
        }
        return found;
    }

    private synchronized void lost(Pass pass) {
        if (playing.equals(Optional.of(pass)) && !helped) {
            playing = Optional.empty();
            surveyed = false;
            state = state == Readiness.State.READY ? Readiness.State.FILLING : state;
        }
    }

    /** Returns the best frame that is ready near a time, whether or not its pass is. */
    Optional<CachedFrame> toScrub(double time) {
        for (int i = surveyed ? passes().size() - 1 : -1; i >= 0; i--) {
            Optional<CachedFrame> found = read(passes().get(i), passes().get(i).nearest(time, 0));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<CachedFrame> read(Pass pass, int frame) {
        return ready.read(pass, frame)
                .map(bytes -> CachedFrame.parse(pass.stage().sequence.preset(frame), isDraft(pass), bytes));
    }
}
