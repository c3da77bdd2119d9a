package fernery.gallery.state;

import fernery.library.Disk;
import fernery.library.Entry;
import fernery.library.TextFile;
import fernery.library.TomlDocument;
import fernery.library.TomlWriter;
import fernery.model.NumberType;
import fernery.model.Types;
import fernery.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** What is remembered from one run to the next, in {@code settings.toml}. */
public final class Preferences {
    public final DoubleProperty width = new SimpleDoubleProperty(1360);
    public final DoubleProperty height = new SimpleDoubleProperty(860);
    public final BooleanProperty maximized = new SimpleBooleanProperty();
    public final BooleanProperty lightTheme = new SimpleBooleanProperty();
    public final BooleanProperty reduceMotion = new SimpleBooleanProperty();
    public final BooleanProperty depthStrip = new SimpleBooleanProperty(true);
    /** Presets go by their {@link Entry#key}. */
    public final StringProperty last = new SimpleStringProperty("");

    public final ObservableSet<String> favorites = FXCollections.observableSet(new TreeSet<>());

    private final Path file;
    private final Map<String, DoubleProperty> numbers = Map.of("width", width, "height", height);
    private final Map<String, BooleanProperty> flags = Map.of(
            "maximized",
            maximized,
            "light-theme",
            lightTheme,
            "reduce-motion",
            reduceMotion,
            "depth-strip",
            depthStrip);

    /** Reads the file, so not on the window's thread. Every change is then saved. */
    public Preferences(Services services) {
        file = services.library().home().resolve("settings.toml");
        if (Files.exists(file)) {
            try {
                read();
            } catch (InputException e) {
                services.report(e.getMessage() + Autosave.keepDamaged(file));
            }
        }
        Autosave autosave = new Autosave(services);
        Stream.<Observable>of(width, height, maximized, lightTheme, reduceMotion, depthStrip, last, favorites)
                .forEach(setting -> setting.addListener(changed -> {
                    String text = text();
                    autosave.save(file, target -> Disk.write(target, text));
                }));
    }

    private void read() {
        TomlDocument document = new TomlDocument(file.toString(), TextFile.read(file));
        document.requireKnownFormat();
        document.root().forEach((key, value) -> {
            try {
                read(key, value);
            } catch (InputException e) {
                throw document.located(e.at(key), key);
            }
        });
    }

    private void read(String key, Object value) {
        if (numbers.containsKey(key)) {
            numbers.get(key).set(NumberType.real(0, 1e5).read(value));
        } else if (flags.containsKey(key)) {
            flags.get(key).set(new Types.Flag().read(value));
        } else if (key.equals("last")) {
            last.set(new Types.Text(false).read(value));
        } else if (key.equals("favorites")) {
            favorites.addAll(new Types.Lines(false).read(value));
        }
    }

    private String text() {
        Map<String, Object> values = new TreeMap<>(
                Map.of("format", TomlDocument.FORMAT, "last", last.get(), "favorites", List.copyOf(favorites)));
        numbers.forEach((key, number) -> values.put(key, Math.round(number.get())));
        flags.forEach((key, flag) -> values.put(key, flag.get()));
        return TomlWriter.of(values);
    }

    public void toggleFavorite(Entry entry) {
        if (!favorites.remove(entry.key())) {
            favorites.add(entry.key());
        }
    }
}
