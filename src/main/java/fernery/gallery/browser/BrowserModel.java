package fernery.gallery.browser;

import fernery.gallery.state.Clips;
import fernery.gallery.state.Draft;
import fernery.gallery.state.Drafts;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.ReelMode;
import fernery.gallery.state.Reels;
import fernery.library.Entry;
import fernery.model.Preset;
import fernery.reel.Clip;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.MapChangeListener;

/** The view model of {@link Browser}: which presets are listed, what each tile shows, and what opening one does. */
public final class BrowserModel {
    /** Whether the browser is in wall mode, in which the thumbnails fill the window. */
    public final BooleanProperty wall = new SimpleBooleanProperty();

    public final Search search;

    /** The entry whose thumbnail is being dragged, if one is. */
    public final ObjectProperty<Optional<Entry>> dragged = new SimpleObjectProperty<>(Optional.empty());

    /** The open preset's key, whose tile is kept in view. */
    final ObservableValue<String> presetKey;

    /** The key of the highlighted tile: the reel's while that is in front, and otherwise the open preset's. */
    private final ObservableValue<String> openKey;

    private final OpenPreset open;
    private final Drafts drafts;
    private final Reels reels;
    private final Preferences preferences;

    public BrowserModel(Search search, OpenPreset open, Drafts drafts, Reels reels, Preferences preferences) {
        this.reels = reels;
        this.search = search;
        this.open = open;
        presetKey = open.entry().map(Entry::key);
        OpenReel reel = reels.open();
        openKey = Bindings.createStringBinding(
                () -> reel.mode().get().isInFront()
                        ? reel.status().get().key()
                        : open.entry().get().key(),
                reel.mode(),
                reel.status(),
                open.entry());
        reel.mode().addListener((property, before, mode) -> wall.set(wall.get() && mode != ReelMode.SHOWN));
        this.drafts = drafts;
        this.preferences = preferences;
        // Close the wall when a pasted or dropped preset opens, so that it is seen at once.
        open.onOpened(() -> wall.set(wall.get() && open.entry().get().origin() != Entry.Origin.LOOSE));
    }

    /**
     * Registers callbacks for changes that may alter a tile. {@code onEdit} runs when an existing draft changes, which
     * happens in bursts and should be debounced. {@code listener} runs for all other changes.
     */
    void onTilesChanged(Runnable listener, Runnable onEdit) {
        Stream.of(open.entry(), openKey)
                .forEach(input -> input.addListener((property, before, after) -> listener.run()));
        reels.drafts().all().addListener((InvalidationListener) changed -> onEdit.run());
        drafts.all().addListener((MapChangeListener<String, Draft>)
                change -> (change.wasAdded() && change.wasRemoved() ? onEdit : listener).run());
        preferences.favorites.addListener((InvalidationListener) changed -> listener.run());
    }

    /** Returns the preset that an entry's tile shows, which includes any unsaved edits, just as opening it would. */
    public Preset preset(Entry entry) {
        return entry.reel().isPresent() && isEdited(entry)
                ? reels.drafts().of(entry).cover()
                : drafts.of(entry);
    }

    /** Returns the clips that an entry adds to a reel: its figure or, if it is a reel itself, all of its clips. */
    public List<Clip> clips(Entry entry) {
        return entry.reel().isPresent() ? reels.drafts().of(entry).clips() : List.of(Clips.of(entry, drafts.of(entry)));
    }

    Entry openPreset() {
        return open.entry().get();
    }

    boolean isOpen(Entry entry) {
        return entry.key().equals(openKey.getValue());
    }

    public boolean isEdited(Entry entry) {
        return drafts.all().containsKey(entry.key()) || reels.drafts().all().containsKey(entry.key());
    }

    boolean isFavorite(Entry entry) {
        return preferences.favorites.contains(entry.key());
    }

    boolean playsOnHover() {
        return !preferences.reduceMotion.get();
    }

    public void open(Entry entry) {
        if (entry.reel().isPresent()) {
            reels.open().open(entry);
        } else {
            open.open(entry);
        }
        wall.set(false);
    }
}
