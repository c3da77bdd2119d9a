package fernery.gallery.state;

import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import java.util.Optional;

/** The view models that the whole window shares. */
public record Workbench(
        Services services,
        Preferences preferences,
        Drafts drafts,
        OpenPreset open,
        Playback playback,
        LibraryModel libraryModel) {
    /** What a new user sees first. */
    private static final String WELCOME = "acacia";

    /** Reads the settings, the drafts and the first preset, so not on the window's thread. */
    public static Workbench load(Services services, Optional<Entry> wanted) {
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
        return new Workbench(
                services, preferences, drafts, open, playback, new LibraryModel(services, open, preferences, drafts));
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

    /** Sets a parameter as one move of a gesture. A value that the animation held constant is the user's from now on. */
    public <T> boolean set(Parameter<T> parameter, T value) {
        String playing = playback.animation().get().name();
        return open.edit(parameter.key(), preset -> {
            Preset edited = preset.with(parameter, value);
            for (Animation own : preset.declared()) {
                if (own.name().equals(playing) && own.constants().has(parameter)) {
                    edited = edited.with(new Animation(
                            own.name(), own.timing(), own.constants().without(parameter), own.tracks()));
                }
            }
            return edited;
        });
    }
}
