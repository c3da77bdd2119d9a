package fernery.gallery.state;

import fernery.color.Palette;
import fernery.color.Palettes;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.text.Spelling;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.collections.MapChangeListener;
import javafx.collections.ObservableList;

/** The library as the window sees it, and the changes that the user makes to it. */
public final class LibraryModel {
    private final Services services;
    private final OpenPreset open;
    private final Preferences preferences;
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final ObservableList<Palette> palettes = FXCollections.observableArrayList(Palettes.all());

    public LibraryModel(Services services, OpenPreset open, Preferences preferences, Drafts drafts) {
        this.services = services;
        this.open = open;
        this.preferences = preferences;
        entries.addAll(drafts.loose());
        drafts.all().addListener((MapChangeListener<String, Preset>) change -> {
            if (change.wasAdded() != change.wasRemoved() && change.getKey().startsWith(Entry.Origin.LOOSE.prefix())) {
                entries.removeIf(entry -> entry.origin() == Entry.Origin.LOOSE);
                entries.addAll(0, drafts.loose());
            }
        });
    }

    /** Unsaved new presets, then the bundled ones, then the personal ones. */
    public ObservableList<Entry> entries() {
        return entries;
    }

    public ObservableList<Palette> palettes() {
        return palettes;
    }

    /** Tells whether a bundled or personal preset has a name, in any case and with any accents. */
    public Predicate<String> takenNames() {
        Set<String> names = entries.stream()
                .filter(entry -> entry.origin() != Entry.Origin.LOOSE)
                .map(entry -> Spelling.fold(entry.preset().name()))
                .collect(Collectors.toSet());
        return name -> names.contains(Spelling.fold(name));
    }

    /** Reads the library in the background. The bundled presets come first, so many personal ones do not delay them. */
    public void load() {
        List<String> damage = new CopyOnWriteArrayList<>();
        services.background(BundledPresets::all, entries::addAll);
        services.background(() -> services.library().personalPalettes(damage::add), palettes::addAll);
        services.background(() -> services.library().personal(damage::add), personal -> {
            entries.addAll(personal);
            services.messages().problems(damage);
        });
    }

    /** Saves over the open preset, which must be a personal one. */
    public void save() {
        Entry from = open.entry().get();
        Preset preset = open.get();
        services.background(() -> services.library().replace(from, preset), saved -> {
            entries.replaceAll(entry -> entry.key().equals(saved.key()) ? saved : entry);
            saved(from, saved);
        });
    }

    public void saveAs(String name) {
        Entry from = open.entry().get();
        Metadata metadata = open.get().metadata();
        List<String> tags = metadata.tags().stream()
                .filter(tag -> !tag.equals(BundledPresets.FEATURED))
                .toList();
        Preset preset = open.get().with(new Metadata(name, metadata.about(), metadata.credit(), tags));
        services.background(() -> services.library().add(List.of(preset)).get(0), saved -> {
            entries.add(saved);
            saved(from, saved);
        });
    }

    private void saved(Entry from, Entry saved) {
        open.saved(from, saved);
        services.messages().tell("Saved " + saved.preset().name());
    }

    /** Renames the open personal preset. Its id stays, for scripts; unsaved edits stay unsaved. */
    public void rename(String name) {
        Entry from = open.entry().get();
        Preset renamed = from.preset().with(from.preset().metadata().named(name));
        services.background(() -> services.library().replace(from, renamed), saved -> {
            entries.replaceAll(entry -> entry.key().equals(saved.key()) ? saved : entry);
            open.saved(from, saved);
        });
    }

    /** Deletes the open preset, which must not be a bundled one, and opens the first that is left. */
    public void delete() {
        Entry doomed = open.entry().get();
        services.background(
                () -> {
                    if (doomed.origin() == Entry.Origin.PERSONAL) {
                        services.library().delete(doomed);
                    }
                    return doomed;
                },
                deleted -> {
                    entries.removeIf(entry -> entry.key().equals(deleted.key()));
                    preferences.favorites.remove(deleted.key());
                    open.forget(deleted);
                    entries.stream().findFirst().ifPresent(open::open);
                });
    }

    /** Adds imported presets to the library, and opens the first. */
    public void addPresets(List<Preset> presets) {
        services.background(() -> services.library().add(presets), added -> {
            entries.addAll(added);
            added.stream().findFirst().ifPresent(open::open);
            services.messages()
                    .tell("Added " + added.size() + (added.size() == 1 ? " preset" : " presets") + " to your library");
        });
    }

    /** Adds a palette to the library, unless it is there already. */
    public void addPalette(Palette palette) {
        if (!palettes.contains(palette)) {
            services.background(() -> services.library().writer().add(palette), file -> palettes.add(palette));
        }
    }
}
