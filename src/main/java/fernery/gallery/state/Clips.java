package fernery.gallery.state;

import fernery.library.Entry;
import fernery.model.Animations;
import fernery.model.Preset;
import fernery.model.Timing;
import fernery.reel.Clip;
import fernery.reel.Reel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The edits of the open reel's clips: adding, moving, removing and changing them, and editing their figures in place. */
public final class Clips {
    private final OpenReel reel;
    private final OpenPreset open;
    private final Playback playback;
    private final LibraryModel library;

    /** Whether the open preset is being changed to follow the reel, and so must not change it in turn. */
    private boolean following;

    Clips(OpenReel reel, OpenPreset open, Playback playback, LibraryModel library) {
        this.reel = reel;
        this.open = open;
        this.playback = playback;
        this.library = library;
        open.onChanged((change, before) -> {
            if (isEditing() && !following && change != OpenPreset.Change.OPENED) {
                // Edits that the preset's own history merges, such as those of one drag, are one step here too.
                change(
                        "figure " + open.openings() + " "
                                + open.current().history.position(),
                        clip -> clip.with(open.get()));
            }
        });
        reel.reel().addListener((property, before, after) -> {
            following = true;
            selected()
                    .map(Clip::preset)
                    .filter(figure -> isEditing() && !figure.equals(open.get()))
                    .ifPresent(figure -> open.edit(old -> figure));
            following = false;
        });
    }

    private boolean isEditing() {
        return reel.mode().get() == ReelMode.EDITING_CLIP && open.entry().get().isClip();
    }

    /** Returns the selected clip, unless the reel has none. */
    public Optional<Clip> selected() {
        return reel.get().clips().stream().skip(reel.selected().get()).findFirst();
    }

    /** Returns the clip for a preset of the library. A deep zoom cycles its colours, since its dive takes minutes. */
    public static Clip of(Entry entry, Preset preset) {
        Clip clip = Clip.of(preset);
        return Opening.isStill(entry, preset) ? clip.playing(Animations.COLORS, Optional.empty()) : clip;
    }

    /** Opens a new reel with no clips. */
    public void startReel() {
        reel.openEmpty(library.unusedName("Untitled reel"));
    }

    /** Adds the open figure at the end as it stands: with its edits and the animation that plays, or as the paused frame. */
    public void addOpenFigure() {
        Preset preset = open.get();
        String animation = playback.animation().get().name();
        boolean first = animation.equals(preset.candidateAnimations().get(0).name());
        add(
                Integer.MAX_VALUE,
                List.of(
                        playback.playing().get()
                                ? playing(Clip.of(preset), first ? "" : animation)
                                : playing(
                                        Clip.of(preset.with(
                                                playback.frame().get().settings())),
                                        Clip.STILL)));
    }

    /** Returns a clip that plays an animation. One that builds its figure stops when that is finished. */
    public static Clip playing(Clip clip, String animation) {
        boolean builds = Animations.isGrowth(animation) || animation.equals(Animations.TRACE);
        return clip.playing(animation, Optional.of(Timing.Repeat.ONCE).filter(once -> builds));
    }

    /** Inserts clips before the one at an index, or at the end. If no reel is open, they start a new one. */
    public void add(int index, List<Clip> added) {
        if (reel.mode().get() == ReelMode.CLOSED) {
            startReel();
        }
        int place = Math.min(index, reel.get().clips().size());
        rearrange(place, clips -> clips.addAll(place, added));
    }

    /** Moves the selected clip, so that it has this index. */
    public void moveTo(int index) {
        int from = reel.selected().get();
        if (index >= 0 && index < reel.get().clips().size() && index != from) {
            rearrange(index, clips -> clips.add(index, clips.remove(from)));
        }
    }

    public void duplicate() {
        selected().ifPresent(clip -> add(reel.selected().get() + 1, List.of(clip)));
    }

    public void remove() {
        int index = reel.selected().get();
        selected().ifPresent(clip -> rearrange(index, clips -> clips.remove(index)));
    }

    private void rearrange(int selection, Consumer<List<Clip>> change) {
        if (reel.mode().get() == ReelMode.EDITING_CLIP) {
            reel.show();
        }
        reel.edit("", selection, before -> {
            List<Clip> clips = new ArrayList<>(before.clips());
            change.accept(clips);
            Reel after = before.with(clips);
            // Only the transitions beside the selected clip are new, and may need more time.
            for (int i = Math.max(0, selection - 1); i <= Math.min(selection, clips.size() - 1); i++) {
                after = after.with(i, after.withFittingTransition(i));
            }
            return after;
        });
    }

    /** Changes the selected clip. Consecutive changes with the same non-empty {@code gesture} are one undo step. */
    public void change(String gesture, UnaryOperator<Clip> change) {
        int index = reel.selected().get();
        selected().ifPresent(clip -> reel.edit(gesture, index, before -> before.with(index, change.apply(clip))));
    }

    /** Opens the selected clip's figure in the picture area and the inspector. Its edits go to the reel. */
    public void editFigure() {
        reel.playback.pause();
        selected().filter(clip -> clip.missing().isEmpty()).ifPresent(clip -> {
            open.open(Entry.ofClip(clip.preset()));
            playback.showAsWritten();
            reel.setMode(ReelMode.EDITING_CLIP);
        });
    }
}
