package fernery.gallery.browser;

import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.Preferences;
import fernery.library.Entry;
import fernery.library.Shelf;
import fernery.text.Spelling;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Filters the library by search text, shelf, family, favourites and ownership. */
public final class Search {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    public final StringProperty query = new SimpleStringProperty("");
    /** The id of the family to show, or the empty string for all families. */
    public final StringProperty family = new SimpleStringProperty("");

    public final BooleanProperty favoritesOnly = new SimpleBooleanProperty();
    public final BooleanProperty mineOnly = new SimpleBooleanProperty();

    public final ObjectProperty<Optional<Shelf>> shelf = new SimpleObjectProperty<>(Optional.empty());

    private final Preferences preferences;
    private final LibraryModel libraryModel;
    private final ObservableList<Entry> hits = FXCollections.observableArrayList();
    /** Caches each entry's searchable text, so that it is not normalised again at every keystroke. */
    private final IdentityHashMap<Entry, String> words = new IdentityHashMap<>();

    private Set<String> known = Set.of();

    /** Where the search text is in a preset's name, best first. */
    private enum Match {
        WHOLE_NAME,
        STARTS_OF_WORDS,
        INSIDE_WORDS,
        NOT_IN_NAME
    }

    public Search(Preferences preferences, LibraryModel libraryModel) {
        this.preferences = preferences;
        this.libraryModel = libraryModel;
        libraryModel.entries().addListener((InvalidationListener) changed -> words.clear());
        // Choosing a shelf clears the search text, so that the whole shelf is shown.
        shelf.addListener((property, before, after) -> after.ifPresent(chosen -> query.set("")));
        Stream.concat(criteria(), Stream.of(libraryModel.entries(), preferences.favorites))
                .forEach(input -> input.addListener(changed -> update()));
        libraryModel.entries().addListener((InvalidationListener) changed -> revealAdded());
        update();
        revealAdded();
    }

    /** Returns the search criteria that the user can set, for observing. */
    Stream<Observable> criteria() {
        return Stream.of(query, shelf, family, favoritesOnly, mineOnly);
    }

    /** Returns the matching entries, ordered by how well their names match. */
    public ObservableList<Entry> hits() {
        return hits;
    }

    /** Returns whether the library has loaded and nothing in it matches. */
    BooleanBinding foundNothing() {
        return Bindings.isEmpty(hits).and(isLoaded());
    }

    IntegerBinding librarySize() {
        return Bindings.size(libraryModel.entries());
    }

    BooleanBinding isLoaded() {
        return Bindings.isNotEmpty(libraryModel.entries());
    }

    /** Returns the entries on the shelf {@code chosen}, or the whole library if {@code chosen} is empty. */
    List<Entry> entriesOn(Optional<Shelf> chosen) {
        return chosen.map(one -> one.select(libraryModel.entries())).orElse(libraryModel.entries());
    }

    /** Returns whether any filter other than the search text is active. */
    BooleanBinding isFiltered() {
        return family.isNotEmpty()
                .or(shelf.isNotEqualTo(Optional.empty()))
                .or(favoritesOnly)
                .or(mineOnly);
    }

    boolean isNarrowed() {
        return hits.size() < libraryModel.entries().size();
    }

    void clearFilters() {
        family.set("");
        shelf.set(Optional.empty());
        favoritesOnly.set(false);
        mineOnly.set(false);
    }

    /**
     * Clears the search and filters if they hide all newly added entries, so that a preset that was just saved or
     * imported does not seem to be lost.
     */
    private void revealAdded() {
        Set<String> before = known;
        // An unsaved reel is in sight in the strip, and is often built from the very results of a search.
        known = libraryModel.entries().stream()
                .filter(entry -> entry.reel().isEmpty() || entry.origin() != Entry.Origin.LOOSE)
                .map(Entry::key)
                .collect(Collectors.toSet());
        if (!before.isEmpty()
                && known.size() > before.size()
                && hits.stream().map(Entry::key).allMatch(before::contains)) {
            query.set("");
            clearFilters();
        }
    }

    private void update() {
        Predicate<String> wanted = Entry.matching(query.get());
        String familyId = family.get();
        boolean favorites = favoritesOnly.get();
        boolean mine = mineOnly.get();
        String typed = Spelling.fold(query.get().strip());
        List<Entry> found = entriesOn(shelf.get()).stream()
                .filter(entry -> familyId.isEmpty() || entry.family().equals(familyId))
                .filter(entry -> !favorites || preferences.favorites.contains(entry.key()))
                .filter(entry -> !mine || entry.origin() != Entry.Origin.BUNDLED)
                .filter(entry -> wanted.test(words.computeIfAbsent(entry, Entry::words)))
                .map(entry ->
                        Map.entry(entry, match(Spelling.fold(entry.preset().name()), typed)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        if (!found.equals(hits)) {
            hits.setAll(found);
        }
    }

    /** Compares a name with the search text. Both are in lower case and without accents. */
    private static Match match(String name, String typed) {
        if (name.equals(typed) || typed.isEmpty()) {
            return Match.WHOLE_NAME;
        }
        List<String> parts = List.of(BETWEEN_WORDS.split(name, -1));
        if (BETWEEN_WORDS
                .splitAsStream(typed)
                .allMatch(start -> parts.stream().anyMatch(part -> part.startsWith(start)))) {
            return Match.STARTS_OF_WORDS;
        }
        return Entry.matching(typed).test(name) ? Match.INSIDE_WORDS : Match.NOT_IN_NAME;
    }
}
