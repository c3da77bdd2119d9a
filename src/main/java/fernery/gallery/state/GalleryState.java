package fernery.gallery.state;

import fernery.library.BundledPresets;
import fernery.library.Entry;
import java.util.Optional;

/** The state that the window's features share. Only the classes that assemble the window see it whole. */
public record GalleryState(
        Services services,
        Preferences preferences,
        Drafts drafts,
        OpenPreset open,
        Playback playback,
        Form form,
        LibraryModel libraryModel) {
    /** What a new user sees first. */
    private static final String WELCOME = "acacia";

    /** Reads the settings, the drafts and the first preset, so not on the window's thread. */
    public static GalleryState load(Services services, Optional<Entry> wanted) {
        Preferences preferences = new Preferences(services);
        Drafts drafts = new Drafts(services);
        Entry first = wanted.or(() -> last(services, preferences.last.get(), drafts))
                .orElseGet(() -> BundledPresets.find(WELCOME).orElseThrow());
        OpenPreset open = new OpenPreset(drafts, first);
        preferences.last.bind(open.entry().map(Entry::key));
        Playback playback = new Playback(open, preferences.reduceMotion);
        if (first.size().isPresent()) {
            playback.showAsWritten();
        }
        return new GalleryState(
                services,
                preferences,
                drafts,
                open,
                playback,
                new Form(open, playback),
                new LibraryModel(services, open, preferences, drafts));
    }

    private static Optional<Entry> last(Services services, String key, Drafts drafts) {
        try {
            return drafts.loose().stream()
                    .filter(entry -> entry.key().equals(key))
                    .findFirst()
                    .or(() -> services.library().byKey(key));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError damaged) {
            // It is reported when the library loads.
            return Optional.empty();
        }
    }

    public Messages messages() {
        return services.messages();
    }
}
