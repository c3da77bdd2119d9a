package fernery.library;

import fernery.concurrent.Lazy;
import fernery.family.Families;
import fernery.io.Disk;
import fernery.model.Family;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;

/** The presets that ship with the program, read as resources from its jar or its folder of classes. */
public final class BundledPresets {
    /** The tag that moves a preset toward the front of the list. */
    public static final String FEATURED = "featured";

    /** The ids of the presets that head the list, in order, before the featured ones. */
    private static final List<String> FIRST = List.of(
            "tree-fern",
            "googol-whirlpool",
            "cherry-in-blossom",
            "two-storms",
            "succulent-rosette",
            "glass-nautilus",
            "sunflower",
            "lily-pond",
            "crozier",
            "weeping-willow",
            "moonlit-acacia",
            "romanesco");

    private static final Lazy<List<Entry>> ALL = new Lazy<>(BundledPresets::load);

    private BundledPresets() {}

    /**
     * Returns every bundled preset in display order: a fixed selection first, then the featured ones, taking one from
     * each family in turn, then the rest by family.
     */
    public static List<Entry> all() {
        return ALL.get();
    }

    /** Returns the preset that a new user sees first. */
    public static Entry welcome() {
        return find(FIRST.get(0)).orElseThrow();
    }

    /** Finds a preset by its id. Only that preset is parsed, which keeps start-up quick on the command line. */
    public static Optional<Entry> find(String id) {
        for (Family family : Families.all()) {
            Optional<Entry> entry = id.equals(Disk.safeName(id)) ? read(family, id) : Optional.empty();
            if (entry.isPresent()) {
                return entry;
            }
        }
        return Optional.empty();
    }

    private static Optional<Entry> read(Family family, String id) {
        return text(family.id(), id)
                .map(text -> new Entry(
                        id,
                        new PresetReader(SearchPath.NONE)
                                .read(id + ".toml", id, text)
                                .preset(),
                        Entry.Origin.BUNDLED));
    }

    /** Returns the text of a bundled file, if that folder of presets has it. */
    static Optional<String> text(String folder, String id) {
        try (InputStream in = BundledPresets.class.getResourceAsStream("/presets/" + folder + "/" + id + ".toml")) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Entry> load() {
        record Ranked(Entry entry, int rank) {}
        List<Ranked> ranked = new ArrayList<>();
        for (Family family : Families.all()) {
            int featured = 0;
            for (String id : ids(family)) {
                Entry entry = read(family, id).orElseThrow();
                int rank = entry.preset().metadata().tags().contains(FEATURED) ? featured++ : Integer.MAX_VALUE;
                ranked.add(new Ranked(entry, FIRST.contains(id) ? FIRST.indexOf(id) - FIRST.size() : rank));
            }
        }
        return ranked.stream()
                .sorted(Comparator.comparingInt(Ranked::rank))
                .map(Ranked::entry)
                .toList();
    }

    private static List<String> ids(Family family) {
        String folder = "presets/" + family.id();
        URL url = BundledPresets.class.getResource("/" + folder);
        try {
            if (url != null && url.openConnection() instanceof JarURLConnection jar) {
                return jar.getJarFile().stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.startsWith(folder + "/") && name.endsWith(".toml"))
                        .map(name -> Disk.stem(Path.of(name)))
                        .sorted()
                        .toList();
            }
            return url == null
                    ? List.of()
                    : Disk.list(Path.of(url.toURI()), "toml").stream()
                            .map(Disk::stem)
                            .sorted()
                            .toList();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the bundled presets", e);
        }
    }
}
