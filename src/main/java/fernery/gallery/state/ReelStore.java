package fernery.gallery.state;

import fernery.library.DotFile;
import fernery.library.Entry;
import fernery.library.ReelWriter;
import fernery.reel.Reel;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
    }

    /** Rereads the open reel's file in the background, and follows any change to it unless there are unsaved edits. */
    public void checkOpenFile() {
        reel.status()
                .get()
                .saved()
                .ifPresent(old -> library.checkFile(old, fresh -> {
                    if (fresh.reel().isPresent() && reel.status().get().saved().equals(Optional.of(old))) {
                        reload(fresh);
                    }
                }));
    }

    private void reload(Entry fresh) {
        String name = reel.get().name();
        services.messages()
                .notice(
                        reel.status().get().unsaved()
                                ? name
                                        + " has unsaved edits here, and its file has changed too. Reset takes the file's version; saving keeps a copy of it."
                                : "Reloaded " + name + ", whose file has changed");
        if (fresh.origin() == Entry.Origin.PERSONAL) {
            library.put(fresh);
        }
        reel.update(fresh.key(), edited -> edited.reload(fresh));
    }

    /** Saves over the open reel, which must be a personal one. */
    public void save() {
        reel.current().ifPresent(edited -> replace(edited, edited.reel(), "Saved "));
    }

    /** Renames the open reel. A personal one keeps its id, so that scripts still work, and unsaved edits stay unsaved. */
    public void rename(String name) {
        UnaryOperator<Reel> named = before -> before.with(before.metadata().named(name));
        if (reel.status().get().isPersonal()) {
            reel.current()
                    .ifPresent(edited -> replace(
                            edited,
                            named.apply(edited.saved().flatMap(Entry::reel).orElseThrow()),
                            "Renamed to "));
        } else {
            reel.edit("", reel.selected().get(), named);
        }
    }

    private void replace(EditedReel edited, Reel version, String done) {
        Entry old = edited.saved().orElseThrow();
        String base = edited.base();
        services.onFileThread(
                () -> services.library().replace(old, base, version, services::report),
                saved -> saved(edited, saved, done));
    }

    public void saveAs(String name) {
        reel.current().ifPresent(edited -> {
            Reel version = edited.reel().with(edited.reel().metadata().named(name));
            services.onFileThread(
                    () -> services.library().add(version, otherId -> {}), saved -> saved(edited, saved, "Saved "));
        });
    }

    private void saved(EditedReel edited, Entry saved, String done) {
        if (edited.key().startsWith(Entry.Origin.LOOSE.prefix()) && favorites.remove(edited.key())) {
            favorites.add(saved.key());
        }
        reel.update(edited.key(), same -> same.savedAs(saved));
        library.put(saved);
        services.messages().succeeded(done + saved.preset().name());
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
