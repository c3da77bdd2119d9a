package fernery.library;

import fernery.concurrent.Lazy;
import fernery.reel.Reel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The reels that ship with the program. Their clips are always the bundled presets, whatever the user's library holds. */
public final class BundledReels {
    private static final Lazy<List<Entry>> ALL = new Lazy<>(
            () -> Shelf.REELS.ids().stream().map(id -> find(id).orElseThrow()).toList());

    private BundledReels() {}

    /** Returns every bundled reel, in the order of their shelf. */
    public static List<Entry> all() {
        return ALL.get();
    }

    static boolean has(String id) {
        return Shelf.REELS.ids().contains(id);
    }

    /** Finds a reel by its id. Only that reel and its presets are parsed. */
    public static Optional<Entry> find(String id) {
        return Optional.of(id)
                .filter(BundledReels::has)
                .flatMap(known -> BundledPresets.text(Reel.FAMILY, id))
                .map(text -> {
                    ReelReader reader = new ReelReader(
                            SearchPath.NONE,
                            Path.of(""),
                            name -> BundledPresets.find(name).orElseThrow());
                    return new Entry(id, reader.read(id + ".toml", id, text).complete(), Entry.Origin.BUNDLED);
                });
    }
}
