package fernery.library;

import fernery.concurrent.Lazy;
import fernery.reel.Reel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The reels that ship with the program. Their clips are always the bundled presets, whatever the user's library holds. */
public final class BundledReels {
    private static final Lazy<List<Entry>> ALL = new Lazy<>(BundledReels::load);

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
        return Optional.of(id).filter(BundledReels::has).map(known -> read(id, BundledPresets::find));
    }

    /** Takes the clips' presets from the whole list, which whoever wants every reel loads too. */
    private static List<Entry> load() {
        Function<String, Optional<Entry>> loaded = id -> BundledPresets.all().stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst();
        return Shelf.REELS.ids().stream().map(id -> read(id, loaded)).toList();
    }

    private static Entry read(String id, Function<String, Optional<Entry>> presets) {
        ReelReader reader = new ReelReader(SearchPath.NONE, Path.of(""), presets.andThen(Optional::orElseThrow));
        String text = BundledPresets.text(Reel.FAMILY, id).orElseThrow();
        return new Entry(id, reader.read(id + ".toml", id, text).complete(), Entry.Origin.BUNDLED);
    }
}
