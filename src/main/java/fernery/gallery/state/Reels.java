package fernery.gallery.state;

import fernery.library.Entry;
import java.util.Optional;

/** The window's state that concerns reels. */
public record Reels(ReelDrafts drafts, OpenReel open, Clips clips, ReelStore store) {
    /**
     * Opens the reel that the command line names or, failing that, the one that was open last time. This reads files,
     * so must not be called on the JavaFX thread.
     */
    void restore(Services services, Preferences preferences, Optional<Entry> wanted) {
        Optional<Entry> named = wanted.filter(entry -> entry.reel().isPresent());
        if (named.filter(entry -> entry.origin() == Entry.Origin.LOOSE).isPresent()) {
            named.get().notices().forEach(services::report);
            open.openNew(named.get());
        } else {
            named.or(() -> services.lastOpened(preferences.lastReel.get(), drafts.loose()))
                    .filter(entry -> entry.reel().isPresent())
                    .ifPresent(open::open);
        }
        boolean inFront = named.isPresent() || (wanted.isEmpty() && preferences.reelInFront.get());
        if (!inFront && open.mode().get() == ReelMode.SHOWN) {
            open.stepAside();
        }
        preferences.lastReel.bind(open.status().map(ReelStatus::key));
        preferences.reelInFront.bind(open.mode().map(ReelMode::isInFront));
    }
}
