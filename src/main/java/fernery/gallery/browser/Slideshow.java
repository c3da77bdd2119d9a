package fernery.gallery.browser;

import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Opening;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Preferences;
import fernery.library.Entry;
import fernery.model.Metadata;
import fernery.model.Preset;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Opens the search results one after another, each for one cycle of its animation, clamped to between 8 and 24 seconds.
 */
public final class Slideshow {
    private static final double SHORTEST = 8;
    private static final double LONGEST = 24;

    public final BooleanProperty running = new SimpleBooleanProperty();

    private final Preferences preferences;
    private final OpenPreset open;
    private final Playback playback;
    private final Search search;
    private double shown;

    public Slideshow(Preferences preferences, OpenPreset open, Playback playback, Search search) {
        this.preferences = preferences;
        this.open = open;
        this.playback = playback;
        this.search = search;
        open.onOpened(() -> shown = 0);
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
        });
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
        List<String> keys = search.hits().stream().map(Entry::key).toList();
        if (!keys.isEmpty()) {
            int index = keys.indexOf(open.entry().get().key());
            Entry next = search.hits().get(index < 0 ? 0 : Math.floorMod(index + direction, keys.size()));
            open.open(next);
            if (Opening.isStill(open) && running.get()) {
                playback.play("colors");
            }
        }
    }
}
