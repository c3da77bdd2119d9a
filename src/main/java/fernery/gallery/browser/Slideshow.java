package fernery.gallery.browser;

import fernery.compose.FrameSource;
import fernery.gallery.state.AdjustedAnimation;
import fernery.gallery.state.Drafts;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Opening;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Preferences;
import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.pacing.Pacing;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Opens the search results one after another, each for one cycle of its animation, clamped to between 8 and 24 seconds.
 */
public final class Slideshow {
    private static final double SHORTEST = 8;
    private static final double LONGEST = 24;

    /** The animation for a slide that would otherwise open as a still picture. */
    private static final String STILL_ANIMATION = "colors";

    public final BooleanProperty running = new SimpleBooleanProperty();

    private final Preferences preferences;
    private final OpenPreset open;
    private final Playback playback;
    private final Search search;
    private final Drafts drafts;
    private final ReadOnlyObjectWrapper<Optional<Supplier<FrameSource>>> upcoming =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private double shown;

    public Slideshow(Preferences preferences, OpenPreset open, Playback playback, Search search, Drafts drafts) {
        this.drafts = drafts;
        this.preferences = preferences;
        this.open = open;
        this.playback = playback;
        this.search = search;
        open.onOpened(() -> {
            shown = 0;
            lookAhead();
        });
        running.addListener((property, before, started) -> {
            shown = 0;
            if (started
                    && search.isNarrowed()
                    && search.hits().stream()
                            .map(Entry::key)
                            .noneMatch(open.entry().get().key()::equals)) {
                skip(1);
            }
            if (started && !playback.playing().get() && !preferences.reduceMotion.get()) {
                playback.togglePlaying();
            }
            lookAhead();
        });
    }

    /**
     * While the slideshow runs, a supplier of the next slide's frames. It may be slow, and may be called on any thread.
     */
    public ReadOnlyObjectProperty<Optional<Supplier<FrameSource>>> upcoming() {
        return upcoming.getReadOnlyProperty();
    }

    private void lookAhead() {
        upcoming.set(neighbour(1).filter(entry -> running.get()).map(entry -> {
            Preset preset = drafts.of(entry);
            return () -> {
                List<Animation> offered = preset.animations();
                Animation played = Animation.find(offered, STILL_ANIMATION)
                        .filter(colors -> Opening.isStill(entry, preset))
                        .orElse(offered.get(0));
                return AdjustedAnimation.of(preset, Pacing.paced(preset, played));
            };
        }));
    }

    /** Returns the current preset's metadata, for the slide's caption. */
    public ObservableValue<Metadata> metadata() {
        return open.preset().map(Preset::metadata);
    }

    /**
     * Adds elapsed time, and moves to the next slide when it is due. Pausing playback holds the slide, unless reduced
     * motion is on or looping is off, since playback is then not expected to keep running.
     */
    public void advance(double seconds) {
        shown += playback.playing().get() || preferences.reduceMotion.get() || !playback.loop.get() ? seconds : 0;
        double cycle = playback.animation().get().timing().seconds();
        if (shown >= Math.max(SHORTEST, Math.min(LONGEST, cycle))) {
            skip(1);
        }
    }

    /** Opens the next preset if {@code direction} is 1, or the previous one if it is -1, wrapping at the ends. */
    public void skip(int direction) {
        neighbour(direction).ifPresent(next -> {
            open.open(next);
            if (Opening.isStill(open) && running.get()) {
                playback.play(STILL_ANIMATION);
            }
        });
    }

    private Optional<Entry> neighbour(int direction) {
        List<String> keys = search.hits().stream().map(Entry::key).toList();
        int index = keys.indexOf(open.entry().get().key());
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(search.hits().get(index < 0 ? 0 : Math.floorMod(index + direction, keys.size())));
    }
}
