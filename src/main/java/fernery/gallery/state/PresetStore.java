package fernery.gallery.state;

import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.ViewKeys;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.ObservableSet;

/** Saves, renames and deletes presets. It never overwrites a change on disk that the user has not seen. */
public final class PresetStore {
    private final Services services;
    private final OpenPreset open;
    private final LibraryModel library;
    private final ObservableSet<String> favorites;

    PresetStore(Services services, OpenPreset open, LibraryModel library, ObservableSet<String> favorites) {
        this.services = services;
        this.open = open;
        this.library = library;
        this.favorites = favorites;
    }

    /** Saves over the open preset, which must be a personal one. */
    public void save() {
        save(Optional.empty());
    }

    /** Saves over the open preset, and adds {@code offer} to the message that says so. */
    public void save(Optional<Messages.Offer> offer) {
        save(open.current(), offer);
    }

    /** Returns whether the open preset's settings have been edited while its description has stayed as it was. */
    public boolean mayBeMisdescribed() {
        Preset saved = open.entry().get().preset();
        String about = open.get().metadata().about();
        return !about.isBlank()
                && about.equals(saved.metadata().about())
                && !ViewKeys.withNavigationOf(open.get().settings(), saved.settings())
                        .equals(saved.settings());
    }

    /** Changes the open preset's description, as an edit. */
    public void describe(String about) {
        Metadata old = open.get().metadata();
        if (!about.equals(old.about())) {
            open.edit(preset -> preset.with(new Metadata(old.name(), about, old.credit(), old.tags())));
        }
    }

    private void save(EditedPreset edited, Optional<Messages.Offer> offer) {
        Version version = edited.history.current();
        replace(edited, version.preset(), () -> save(edited, offer), saved -> saved(edited, saved, version, offer));
    }

    public void saveAs(String name) {
        EditedPreset edited = open.current();
        Version version = edited.history.current();
        Metadata old = version.preset().metadata();
        List<String> tags = old.tags().stream()
                .filter(tag -> !tag.equals(BundledPresets.FEATURED))
                .toList();
        Preset preset = version.preset().with(new Metadata(name, old.about(), old.credit(), tags));
        services.onFileThread(
                () -> services.library().add(List.of(preset)).get(0),
                saved -> saved(edited, saved, version, Optional.empty()));
    }

    private void saved(EditedPreset edited, Entry saved, Version version, Optional<Messages.Offer> offer) {
        if (edited.entry().origin() == Entry.Origin.LOOSE
                && favorites.remove(edited.entry().key())) {
            favorites.add(saved.key());
        }
        library.put(saved);
        open.update(edited.entry().key(), same -> same.savedAs(saved, Optional.of(version)));
        // Repeated saves leave one message, with the latest offer.
        String text = "Saved " + saved.preset().name();
        services.messages().shown().removeIf(message -> message.text().equals(text));
        services.messages().show(new Messages.Message(text, Messages.Kind.SUCCESS, offer));
    }

    /** Renames the open personal preset. Its id is kept so that scripts still work, and unsaved edits stay unsaved. */
    public void rename(String name) {
        rename(open.current(), name);
    }

    private void rename(EditedPreset edited, String name) {
        replace(edited, edited.entry().preset().named(name), () -> rename(edited, name), saved -> {
            library.put(saved);
            open.update(saved.key(), same -> same.savedAs(saved, Optional.empty()));
        });
    }

    /**
     * Overwrites the entry's file with {@code preset}, unless there is a conflict. If the file has changed on disk,
     * reloads it and runs {@code again} instead, so that the retry detects any new conflict.
     */
    private void replace(EditedPreset edited, Preset preset, Runnable again, Consumer<Entry> then) {
        Entry from = edited.entry();
        if (edited.hasConflict()) {
            services.messages().problem(preset.name() + " was not saved, because its file has changed too.");
            return;
        }
        services.onFileThread(
                () -> {
                    // Ignore errors in a damaged file, since a copy of it is kept when it is replaced.
                    Entry fresh = library.reread(from, damage -> {});
                    if (!fresh.equals(from)) {
                        return () -> {
                            library.changed(fresh);
                            again.run();
                        };
                    }
                    Entry saved = services.library().replace(from, preset, services::report);
                    return () -> then.accept(saved);
                },
                Runnable::run);
    }

    /** Resolves a conflict by reverting to the file, and opening the edits as a separate new preset. */
    public void keepBoth() {
        Preset mine = open.get();
        open.reset();
        open.openNew(mine.named(mine.name() + " (my edits)"));
    }

    /** Deletes a personal or unsaved preset. If it was open, opens the first remaining preset. */
    public void delete(Entry doomed) {
        library.delete(doomed, () -> {
            favorites.remove(doomed.key());
            open.forget(doomed.key());
            if (open.entry().get().key().equals(doomed.key())) {
                open.open(library.entries().stream()
                        .filter(entry -> entry.reel().isEmpty())
                        .findFirst()
                        .orElseGet(BundledPresets::welcome));
            }
        });
    }
}
