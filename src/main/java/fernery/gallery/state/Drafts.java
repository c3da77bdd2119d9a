package fernery.gallery.state;

import fernery.library.Disk;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.LibraryWriter;
import fernery.model.Preset;
import fernery.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** Unsaved edits, by the key of the preset they were made to. Each is on disk moments after it is made. */
public final class Drafts {
    private final Path folder;
    private final Autosave autosave;
    private final ObservableMap<String, Preset> drafts = FXCollections.observableMap(new TreeMap<>());

    /** Reads the folder, so not on the window's thread. */
    public Drafts(Services services) {
        folder = services.library().home().resolve("drafts");
        autosave = new Autosave(services);
        Library.readAll(folder, "toml", file -> Map.entry(Disk.stem(file), read(services, file)), services::report)
                .forEach(draft -> drafts.put(draft.getKey(), draft.getValue()));
    }

    private static Preset read(Services services, Path file) {
        Entry entry;
        try {
            entry = services.library().open(file);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + Autosave.keepDamaged(file));
        }
        if (!entry.notices().isEmpty()) {
            services.report(String.join("\n", entry.notices()) + Autosave.keepDamaged(file));
            new Autosave(services).save(file, target -> LibraryWriter.write(entry.preset(), target));
        }
        return entry.preset();
    }

    /** Tells when a draft comes, changes or goes. */
    public ObservableMap<String, Preset> all() {
        return drafts;
    }

    /** The entry's preset with its unsaved edits. */
    public Preset of(Entry entry) {
        return drafts.getOrDefault(entry.key(), entry.preset());
    }

    /** The presets that exist only as drafts. */
    public List<Entry> loose() {
        String prefix = Entry.Origin.LOOSE.prefix();
        return drafts.entrySet().stream()
                .filter(draft -> draft.getKey().startsWith(prefix))
                .map(draft ->
                        new Entry(draft.getKey().substring(prefix.length()), draft.getValue(), Entry.Origin.LOOSE))
                .toList();
    }

    /** An entry for a preset from outside the library, under a key that no other draft has. */
    Entry entryFor(Preset preset) {
        String id = Disk.safeName(preset.name());
        Entry entry = new Entry(id, preset, Entry.Origin.LOOSE);
        for (int number = 2; !of(entry).equals(preset); number++) {
            entry = new Entry(id + "-" + number, preset, Entry.Origin.LOOSE);
        }
        return entry;
    }

    void keep(Entry entry, Preset preset) {
        drafts.put(entry.key(), preset);
        autosave.save(file(entry), file -> LibraryWriter.write(preset, file));
    }

    void discard(Entry entry) {
        if (drafts.remove(entry.key()) != null) {
            autosave.save(file(entry), Files::deleteIfExists);
        }
    }

    private Path file(Entry entry) {
        return folder.resolve(entry.key() + ".toml");
    }
}
