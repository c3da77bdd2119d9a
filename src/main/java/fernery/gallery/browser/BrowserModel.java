package fernery.gallery.browser;

import fernery.gallery.state.Drafts;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Preferences;
import fernery.library.Entry;
import fernery.model.Preset;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The library's tiles: which there are, what each shows, and what choosing one does. */
public final class BrowserModel {
    /** Whether the library fills the window. */
    public final BooleanProperty wall = new SimpleBooleanProperty();

    public final Search search;
    private final OpenPreset open;
    private final Drafts drafts;
    private final Preferences preferences;

    public BrowserModel(Search search, OpenPreset open, Drafts drafts, Preferences preferences) {
        this.search = search;
        this.open = open;
        this.drafts = drafts;
        this.preferences = preferences;
    }

    /** Runs something whenever a tile may look different. */
    void onTilesChanged(Runnable listener) {
        open.entry().addListener((property, before, after) -> listener.run());
        open.unsaved().addListener((property, before, after) -> listener.run());
        preferences.favorites.addListener((InvalidationListener) changed -> listener.run());
    }

    /** A bundled or saved preset shows as it was saved, so that it stays recognisable. */
    public Preset preset(Entry entry) {
        return entry.origin() == Entry.Origin.LOOSE ? drafts.of(entry) : entry.preset();
    }

    boolean isOpen(Entry entry) {
        return entry.key().equals(open.entry().get().key());
    }

    boolean isEdited(Entry entry) {
        return drafts.all().containsKey(entry.key());
    }

    boolean isFavorite(Entry entry) {
        return preferences.favorites.contains(entry.key());
    }

    boolean playsOnHover() {
        return !preferences.reduceMotion.get();
    }

    public void open(Entry entry) {
        open.open(entry.origin() == Entry.Origin.LOOSE ? new Entry(entry.id(), preset(entry), entry.origin()) : entry);
        wall.set(false);
    }
}
