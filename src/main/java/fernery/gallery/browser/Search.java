package fernery.gallery.browser;

import fernery.gallery.state.Workbench;
import fernery.library.Entry;
import fernery.text.Spelling;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Narrows the library by words, family, favourites and ownership. */
public final class Search {
    public final StringProperty query = new SimpleStringProperty("");
    /** A family's id, or empty for all. */
    public final StringProperty family = new SimpleStringProperty("");

    public final BooleanProperty favoritesOnly = new SimpleBooleanProperty();
    public final BooleanProperty mineOnly = new SimpleBooleanProperty();

    private final Workbench bench;
    private final ObservableList<Entry> hits = FXCollections.observableArrayList();
    /** Each entry's words, folded once rather than at every keystroke. */
    private final IdentityHashMap<Entry, String> words = new IdentityHashMap<>();

    public Search(Workbench bench) {
        this.bench = bench;
        bench.libraryModel().entries().addListener((InvalidationListener) changed -> words.clear());
        Stream.<Observable>of(
                        query,
                        family,
                        favoritesOnly,
                        mineOnly,
                        bench.libraryModel().entries(),
                        bench.preferences().favorites)
                .forEach(input -> input.addListener(changed -> update()));
        update();
    }

    /** The presets that pass, those whose names hold the words first. */
    public ObservableList<Entry> hits() {
        return hits;
    }

    private void update() {
        Predicate<String> wanted = Entry.matching(query.get());
        String familyId = family.get();
        boolean favorites = favoritesOnly.get();
        boolean mine = mineOnly.get();
        Map<Boolean, List<Entry>> byName = bench.libraryModel().entries().stream()
                .filter(entry ->
                        familyId.isEmpty() || entry.preset().family().id().equals(familyId))
                .filter(entry -> !favorites || bench.preferences().favorites.contains(entry.key()))
                .filter(entry -> !mine || entry.origin() != Entry.Origin.BUNDLED)
                .filter(entry -> wanted.test(words.computeIfAbsent(entry, Entry::words)))
                .collect(Collectors.partitioningBy(
                        entry -> wanted.test(Spelling.fold(entry.preset().name()))));
        List<Entry> found = Stream.of(true, false)
                .flatMap(named -> byName.getOrDefault(named, List.of()).stream())
                .toList();
        if (!found.equals(hits)) {
            hits.setAll(found);
        }
    }
}
