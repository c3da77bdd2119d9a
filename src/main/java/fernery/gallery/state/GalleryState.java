package fernery.gallery.state;

import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.playback.FrameStore;
import java.util.Optional;

/**
 * The state that the window's features share. Only the classes that assemble the window take the whole record; the
 * others are given the parts that they need.
 */
public record GalleryState(
        Services services,
        Autosave autosave,
        Preferences preferences,
        Drafts drafts,
        OpenPreset open,
        Playback playback,
        FrameStore frames,
        Keyframes keyframes,
        Form form,
        LibraryModel libraryModel,
        PresetStore store,
        ShownSource screen,
        Reels reels) {
    /** Reads the preferences, the drafts and the first preset, so must not be called on the JavaFX thread. */
    public static GalleryState load(Services services, Optional<Entry> wanted) {
        Autosave autosave = new Autosave(services);
        Preferences preferences = new Preferences(services, autosave);
        Drafts drafts = new Drafts(services, autosave);
        Entry first = wanted.filter(entry -> entry.reel().isEmpty())
                .or(() -> services.lastOpened(preferences.lastPreset.get(), drafts.loose())
                        .filter(entry -> entry.reel().isEmpty()))
                .orElseGet(BundledPresets::welcome);
        if (first.origin() == Entry.Origin.LOOSE) {
            first.notices().forEach(services::report);
        }
        OpenPreset open = new OpenPreset(drafts, first);
        preferences.lastPreset.bind(open.entry().map(Entry::key));
        FrameStore frames = new FrameStore(services.library().cache().resolve("playback"));
        frames.setLimit(preferences.cacheMegabytes.get());
        Playback playback = new Playback(services, frames, open, preferences.reduceMotion);
        if (first.size().isPresent()) {
            playback.showAsWritten();
        }
        Keyframes keyframes = new Keyframes(open, playback, services.messages());
        ReelDrafts reelDrafts = new ReelDrafts(services, autosave);
        LibraryModel library = new LibraryModel(services, open, drafts, reelDrafts);
        ShownSource screen = new ShownSource(playback);
        OpenReel reel = new OpenReel(
                services, open, reelDrafts, new ReelPlayback(services, frames, screen), preferences.reduceMotion);
        Reels reels = new Reels(
                reelDrafts,
                reel,
                new Clips(reel, open, playback, library),
                new ReelStore(services, reel, library, preferences.favorites));
        reels.restore(services, preferences, wanted);
        return new GalleryState(
                services,
                autosave,
                preferences,
                drafts,
                open,
                playback,
                frames,
                keyframes,
                new Form(open, playback, keyframes),
                library,
                new PresetStore(services, open, library, preferences.favorites),
                screen,
                reels);
    }

    public Messages messages() {
        return services.messages();
    }
}
