package fernery.gallery.state;

import fernery.color.Palette;
import fernery.color.Palettes;
import fernery.library.BundledPresets;
import fernery.library.BundledReels;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Family;
import fernery.model.Preset;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.MapChangeListener;
import javafx.collections.ObservableList;

/** The view model for the library: its presets, reels and palettes, kept in sync with the user's library folder. */
public final class LibraryModel {
    private final Services services;
    private final OpenPreset open;
    private final Drafts drafts;
    private final ReelDrafts reelDrafts;
    private final PaletteImports paletteImports;
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final ObservableList<Palette> palettes = FXCollections.observableArrayList(Palettes.all());

    /** The file errors already reported, so that a rescan does not repeat them. */
    private final Set<String> reported = new HashSet<>();

    LibraryModel(Services services, OpenPreset open, Drafts drafts, ReelDrafts reelDrafts) {
        this.reelDrafts = reelDrafts;
        this.services = services;
        this.open = open;
        this.drafts = drafts;
        paletteImports = new PaletteImports(services, open, palettes);
        entries.addAll(loose());
        reelDrafts.all().addListener((InvalidationListener) changed -> replace(Entry.Origin.LOOSE, loose()));
        drafts.all().addListener((MapChangeListener<String, Draft>) change -> {
            boolean relabelled = change.wasAdded() != change.wasRemoved()
                    || !change.getValueAdded()
                            .preset()
                            .metadata()
                            .equals(change.getValueRemoved().preset().metadata());
            if (relabelled && change.getKey().startsWith(Entry.Origin.LOOSE.prefix())) {
                replace(Entry.Origin.LOOSE, loose());
            }
        });
        open.onOpened(this::checkOpenFile);
    }

    /** Returns all entries: the user's saved presets first, then the unsaved new ones, then the bundled ones. */
    public ObservableList<Entry> entries() {
        return entries;
    }

    public ObservableList<Palette> palettes() {
        return palettes;
    }

    private List<Entry> loose() {
        return Stream.concat(drafts.loose().stream(), reelDrafts.loose().stream())
                .toList();
    }

    private List<Entry> entries(Entry.Origin origin) {
        return entries.stream().filter(entry -> entry.origin() == origin).toList();
    }

    private void replace(Entry.Origin origin, List<Entry> others) {
        List<Entry> all = Stream.of(Entry.Origin.PERSONAL, Entry.Origin.LOOSE, Entry.Origin.BUNDLED)
                .flatMap(each -> (each == origin ? others : entries(each)).stream())
                .toList();
        if (!all.equals(entries)) {
            entries.setAll(all);
        }
    }

    /** Returns a test for whether a bundled or personal preset has a given name, ignoring case and accents. */
    public Predicate<String> takenNames() {
        Set<String> names = entries.stream()
                .filter(entry -> entry.origin() != Entry.Origin.LOOSE)
                .map(entry -> Spelling.fold(entry.preset().name()))
                .collect(Collectors.toSet());
        return name -> names.contains(Spelling.fold(name));
    }

    /** Returns {@code name}, with a number appended if a preset or a draft already has that name. */
    public String unusedName(String name) {
        return Spelling.numbered(
                name,
                takenNames()
                        .or(other -> loose().stream()
                                .anyMatch(loose -> loose.preset().name().equals(other))));
    }

    /** Opens a family's template, under a name that no other preset has. */
    public void openTemplate(Family family) {
        // Capitalise a single letter before a hyphen, as in "L-system".
        String kind = family.id().charAt(1) == '-'
                ? family.id().substring(0, 1).toUpperCase(Locale.ROOT)
                        + family.id().substring(1)
                : family.id();
        open.openNew(Preset.of(unusedName("Untitled " + kind), family, family.template()));
    }

    /**
     * Reads the library in the background, bundled presets first so that a large personal library cannot delay them.
     */
    public void load() {
        List<String> damage = new CopyOnWriteArrayList<>();
        services.onFileThread(
                () -> Stream.concat(BundledPresets.all().stream(), BundledReels.all().stream())
                        .toList(),
                bundled -> replace(Entry.Origin.BUNDLED, bundled));
        services.onFileThread(() -> services.library().personalPalettes(damage::add), personal -> {
            palettes.addAll(personal);
            report(damage);
        });
        rescan();
    }

    /** Rescans the library folder in the background for presets added, changed or removed by other programs. */
    public void rescan() {
        record Scan(List<Entry> entries, Set<String> keys) {}
        List<Entry> known = entries(Entry.Origin.PERSONAL);
        List<String> damage = new CopyOnWriteArrayList<>();
        Library library = services.library();
        services.onFileThread(() -> new Scan(library.personal(known, damage::add), library.personalKeys()), scan -> {
            replace(Entry.Origin.PERSONAL, scan.entries());
            scan.entries().forEach(this::reload);
            rescueDrafts(scan.keys());
            reelDrafts.rescue(scan.keys());
            report(damage);
        });
        checkOpenFile();
    }

    /** Turns each draft whose personal preset's file is gone into a new unsaved preset, unless that preset is open. */
    private void rescueDrafts(Set<String> existing) {
        Map.copyOf(drafts.all()).forEach((key, draft) -> {
            if (key.startsWith(Entry.Origin.PERSONAL.prefix())
                    && !existing.contains(key)
                    && !key.equals(open.entry().get().key())) {
                drafts.keep(drafts.entryFor(draft.preset(), Optional.empty()).key(), new Draft(draft.preset(), "", ""));
                open.forget(key);
            }
        });
    }

    /** Rereads the open preset's file in the background, and handles any change to it. */
    public void checkOpenFile() {
        checkFile(open.entry().get(), this::changed);
    }

    /** Rereads an entry's file in the background, reports its errors, and passes the entry on if it has changed. */
    void checkFile(Entry entry, Consumer<Entry> onChanged) {
        if (entry.source().isEmpty()) {
            return;
        }
        List<String> damage = new CopyOnWriteArrayList<>();
        services.onFileThread(() -> reread(entry, damage::add), fresh -> {
            if (damage.isEmpty() && fresh.notices().isEmpty()) {
                withdrawErrors(entry.source().orElseThrow().file());
            }
            if (!fresh.equals(entry)) {
                damage.addAll(fresh.notices());
                onChanged.accept(fresh);
            }
            report(damage);
        });
    }

    /**
     * Rereads an entry's file, so must not be called on the JavaFX thread. If the file cannot be read, passes the error
     * to {@code damage} and returns the entry unchanged.
     */
    Entry reread(Entry entry, Consumer<String> damage) {
        try {
            return services.library().reread(entry);
        } catch (InputException e) {
            damage.accept(e.getMessage());
            return entry;
        }
    }

    /** Updates the list of entries, and any editing state, for an entry whose file has changed. */
    void changed(Entry fresh) {

        if (fresh.origin() == Entry.Origin.PERSONAL) {
            put(fresh);
        }
        reload(fresh);
    }

    private void reload(Entry fresh) {
        if (open.known(fresh.key())
                .filter(edited -> !edited.entry().digest().equals(fresh.digest()))
                .isPresent()) {
            open.update(fresh.key(), edited -> edited.reload(fresh));
            if (fresh.key().equals(open.entry().get().key())
                    && !open.status().get().edited()) {
                services.messages().notice("Reloaded " + fresh.preset().name() + ", whose file has changed");
            }
        }
    }

    /** Withdraws the error messages about a file that is valid again. */
    private void withdrawErrors(Path file) {
        List<String> outdated = reported.stream()
                .filter(damage -> damage.startsWith(file + ":"))
                .toList();
        outdated.forEach(reported::remove);
        services.messages().shown().removeIf(message -> outdated.contains(message.text()));
    }

    private void report(List<String> damage) {
        services.messages().problems(damage.stream().filter(reported::add).toList());
    }

    /** Adds a personal entry to the list, replacing any entry with the same key. */
    void put(Entry entry) {
        int index = entries.stream().map(Entry::key).toList().indexOf(entry.key());
        if (index < 0) {
            entries.add(entries(Entry.Origin.PERSONAL).size(), entry);
        } else {
            entries.set(index, entry);
        }
    }

    /** Deletes a personal entry's file, removes the entry from the list, and then runs {@code then}. */
    void delete(Entry doomed, Runnable then) {
        services.onFileThread(
                () -> {
                    if (doomed.origin() == Entry.Origin.PERSONAL) {
                        services.library().delete(doomed);
                    }
                    return doomed.key();
                },
                key -> {
                    entries.removeIf(entry -> entry.key().equals(key));
                    then.run();
                });
    }

    /** Adds imported presets to the library, and opens the first. */
    public void addPresets(List<Preset> presets) {
        List<String> renamed = new CopyOnWriteArrayList<>();
        services.onFileThread(() -> services.library().add(presets, renamed::add), added -> {
            services.messages().notices(renamed);
            entries.addAll(entries(Entry.Origin.PERSONAL).size(), added);
            added.stream().findFirst().ifPresent(open::open);
            services.messages()
                    .succeeded("Added " + added.size() + (added.size() == 1 ? " preset" : " presets")
                            + " to your library");
        });
    }

    /**
     * Adds palettes to the library, and colours the open preset with the first. Undo takes back the first and its use.
     */
    public void importPalettes(List<Palette> imported) {
        imported.stream().skip(1).forEach(paletteImports::add);
        paletteImports.use(imported.get(0));
    }
}
