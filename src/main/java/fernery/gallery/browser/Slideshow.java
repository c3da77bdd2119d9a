package fernery.gallery.browser;

import fernery.gallery.state.Workbench;
import fernery.library.Entry;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Opens the presets that the search shows one after another, each for a cycle of its animation. */
public final class Slideshow {
    private static final double SHORTEST = 8;
    private static final double LONGEST = 24;

    public final BooleanProperty running = new SimpleBooleanProperty();

    private final Workbench bench;
    private final Search search;
    private double shown;

    public Slideshow(Workbench bench, Search search) {
        this.bench = bench;
        this.search = search;
        bench.open().onOpened(() -> shown = 0);
        running.addListener((property, before, started) -> {
            shown = 0;
            if (started
                    && !bench.playback().playing().get()
                    && !bench.preferences().reduceMotion.get()) {
                bench.playback().togglePlaying();
            }
        });
    }

    /** Counts time toward the next slide. A pause holds the slide, unless motion is reduced and nothing ever plays. */
    public void advance(double seconds) {
        shown += bench.playback().playing().get()
                        || bench.preferences().reduceMotion.get()
                        || !bench.playback().loop.get()
                ? seconds
                : 0;
        double cycle = bench.playback().animation().get().timing().seconds();
        if (shown >= Math.max(SHORTEST, Math.min(LONGEST, cycle))) {
            skip(1);
        }
    }

    /** Opens the next or the previous preset. */
    public void skip(int direction) {
        List<String> keys = search.hits().stream().map(Entry::key).toList();
        if (!keys.isEmpty()) {
            int index = keys.indexOf(bench.open().entry().get().key());
            Entry next = search.hits().get(index < 0 ? 0 : Math.floorMod(index + direction, keys.size()));
            bench.open().open(next);
        }
    }
}
