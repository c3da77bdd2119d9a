package fernery.gallery.state;

import fernery.library.DotFile;
import fernery.library.Entry;
import fernery.library.ReelWriter;
import fernery.reel.Reel;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableSet;

/** Saves, renames, exports and deletes reels. A saved reel holds its presets whole. */
public final class ReelStore {
    private final Services services;
    private final OpenReel reel;
    private final LibraryModel library;
    private final ObservableSet<String> favorites;

    ReelStore(Services services, OpenReel reel, LibraryModel library, ObservableSet<String> favorites) {
        this.services = services;
        this.reel = reel;
        this.library = library;
        this.favorites = favorites;
        library.entries().addListener((InvalidationListener) changed -> reloadIfChanged());
    }

    private void reloadIfChanged() {
        reel.status()
                .get()
                .saved()
                .ifPresent(old -> library.entries().stream()
                        .filter(fresh -> fresh.key().equals(old.key()) && fresh.origin() == Entry.Origin.PERSONAL)
                        .filter(fresh ->
                                fresh.reel().isPresent() && !fresh.digest().equals(old.digest()))
                        .findFirst()
                        .ifPresent(fresh -> reel.update(fresh.key(), edited -> edited.reload(fresh))));
    }

    /** Saves over the open reel, which must be a personal one. */
    public void save() {
        reel.current().ifPresent(edited -> replace(edited, edited.reel()));
    }

    /** Renames the open reel, and saves it if it is a personal one. Its id is kept, so that scripts still work. */
    public void rename(String name) {
        reel.edit(
                "",
                reel.selected().get(),
                before -> before.with(before.metadata().named(name)));
        if (reel.status().get().isPersonal()) {
            save();
        }
    }

    private void replace(EditedReel edited, Reel version) {
        Entry old = edited.saved().orElseThrow();
        String base = edited.base();
        services.onFileThread(
                () -> services.library().replace(old, base, version, services::report), saved -> saved(edited, saved));
    }

    public void saveAs(String name) {
        reel.current().ifPresent(edited -> {
            Reel version = edited.reel().with(edited.reel().metadata().named(name));
            services.onFileThread(() -> services.library().add(version, otherId -> {}), saved -> saved(edited, saved));
        });
    }

    private void saved(EditedReel edited, Entry saved) {
        if (edited.key().startsWith(Entry.Origin.LOOSE.prefix()) && favorites.remove(edited.key())) {
            favorites.add(saved.key());
        }
        reel.update(edited.key(), same -> same.savedAs(saved));
        library.put(saved);
        services.messages().succeeded("Saved " + saved.preset().name());
    }

    /** Writes the open reel to a file outside the library, and says what else must be sent with it. */
    public void export(Path file) {
        Reel version = reel.get();
        List<String> others = Stream.concat(
                        version.audio().stream().map(track -> String.valueOf(track.getFileName())),
                        version.clips().stream().flatMap(clip -> DotFile.nameOf(clip.preset()).stream()))
                .distinct()
                .toList();
        services.onFileThread(
                () -> {
                    ReelWriter.write(version, file);
                    return file.getFileName();
                },
                name -> services.messages()
                        .succeeded("Saved " + name
                                + (others.isEmpty() ? "" : ". Send it together with " + Spelling.listed(others, 3))));
    }

    /** Deletes a personal or unsaved reel. */
    public void delete(Entry doomed) {
        library.delete(doomed, () -> {
            favorites.remove(doomed.key());
            reel.forget(doomed.key());
        });
    }
}
