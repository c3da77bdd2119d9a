package fernery.gallery.state;

import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.library.Entry;
import fernery.library.TomlDocument;
import fernery.library.TomlWriter;
import fernery.model.NumberType;
import fernery.model.Types;
import fernery.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** The user's preferences, kept between runs in {@code settings.toml}. */
public final class Preferences {
    private final Map<String, Setting> settings = new TreeMap<>();

    public final DoubleProperty width = pixels("width", 1360);
    public final DoubleProperty height = pixels("height", 860);
    public final BooleanProperty maximized = flag("maximized", false);
    public final BooleanProperty lightTheme = flag("light-theme", false);
    public final BooleanProperty reduceMotion = flag("reduce-motion", false);
    public final BooleanProperty depthStrip = flag("depth-strip", true);

    /** Whether zooming in automatically turns on "Detail follows zoom". */
    public final BooleanProperty autoDetail = flag("auto-detail", true);

    public final Pane library = new Pane(flag("library", true), pixels("library-width", 276));
    public final Pane inspector = new Pane(flag("inspector", true), pixels("inspector-width", 308));
    /** The most disk space that the playback cache may take, in megabytes. */
    public final DoubleProperty cacheMegabytes = number("playback-cache-mb", 1000, 1e7);

    public final Output recordings = output("record");
    public final Output pictures = output("export");

    /** The {@link Entry#key} of the preset that was last open. */
    public final StringProperty lastPreset = text("last");

    /** The {@link Entry#key} of the reel that was last open, or an empty string if none was. */
    public final StringProperty lastReel = text("last-reel");

    /** Whether the picture area showed that reel, and not the preset. */
    public final BooleanProperty reelInFront = flag("reel-in-front", false);

    public final ObservableSet<String> favorites = FXCollections.observableSet(new TreeSet<>());

    /** A side pane's visibility, and its preferred width in pixels. */
    public record Pane(BooleanProperty shown, DoubleProperty width) {}

    /** The last choices in the recording or export dialog. Each is an empty string until the dialog is first used. */
    public record Output(StringProperty format, StringProperty size, StringProperty rate, StringProperty folder) {}

    /** One key of the file: the observable that triggers a save, and functions that load and supply its TOML value. */
    private record Setting(Observable source, Consumer<Object> read, Supplier<Object> write) {}

    /** Reads the file, so must not be called on the JavaFX thread. Every later change is autosaved. */
    Preferences(Services services, Autosave autosave) {
        settings.put(
                "favorites",
                new Setting(
                        favorites,
                        plain -> favorites.addAll(new Types.Lines(false).read(plain)),
                        () -> List.copyOf(favorites)));
        Path file = services.library().home().resolve("settings.toml");
        if (Files.exists(file)) {
            try {
                read(new TomlDocument(file.toString(), TextFile.read(file)));
            } catch (InputException e) {
                services.report(e.getMessage() + Disk.moveDamagedAside(file));
            }
        }
        settings.values()
                .forEach(setting -> setting.source().addListener(changed -> {
                    String text = toml();
                    autosave.save(file, target -> Disk.write(target, text));
                }));
    }

    private DoubleProperty pixels(String key, double fallback) {
        return number(key, fallback, 1e5);
    }

    private DoubleProperty number(String key, double fallback, double most) {
        DoubleProperty property = new SimpleDoubleProperty(fallback);
        settings.put(
                key,
                new Setting(
                        property,
                        plain -> property.set(NumberType.real(0, most).read(plain)),
                        () -> Math.round(property.get())));
        return property;
    }

    private BooleanProperty flag(String key, boolean fallback) {
        BooleanProperty property = new SimpleBooleanProperty(fallback);
        settings.put(key, new Setting(property, plain -> property.set(new Types.Flag().read(plain)), property::get));
        return property;
    }

    private StringProperty text(String key) {
        StringProperty property = new SimpleStringProperty("");
        settings.put(
                key, new Setting(property, plain -> property.set(new Types.Text(false).read(plain)), property::get));
        return property;
    }

    private Output output(String prefix) {
        return new Output(
                text(prefix + "-format"), text(prefix + "-size"), text(prefix + "-fps"), text(prefix + "-folder"));
    }

    private void read(TomlDocument document) {
        document.requireKnownFormat();
        settings.forEach((key, setting) -> {
            try {
                Optional.ofNullable(document.root().get(key)).ifPresent(setting.read());
            } catch (InputException e) {
                throw document.located(e.at(key), key);
            }
        });
    }

    private String toml() {
        Map<String, Object> values = new TreeMap<>(Map.of("format", TomlDocument.FORMAT));
        settings.forEach((key, setting) -> values.put(key, setting.write().get()));
        return TomlWriter.of(values);
    }

    public void toggleFavorite(Entry entry) {
        if (!favorites.remove(entry.key())) {
            favorites.add(entry.key());
        }
    }
}
