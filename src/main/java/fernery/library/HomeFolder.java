package fernery.library;

import java.nio.file.Path;
import java.util.Optional;

/** Locates the platform's usual folders for an application's files. */
final class HomeFolder {
    private HomeFolder() {}

    /** Returns the folder for the user's presets, palettes and settings. */
    static Path data() {
        return find("Library/Application Support", "APPDATA", "AppData/Roaming", "XDG_DATA_HOME", ".local/share");
    }

    static Path cache() {
        return find("Library/Caches", "LOCALAPPDATA", "AppData/Local", "XDG_CACHE_HOME", ".cache");
    }

    /** Returns the path in an environment variable, unless it is unset or blank. */
    static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    private static Path find(String mac, String windowsVariable, String windows, String unixVariable, String unix) {
        Path user = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return user.resolve(mac).resolve("Fernery");
        }
        return system.startsWith("Windows")
                ? variable(windowsVariable).orElse(user.resolve(windows)).resolve("Fernery")
                : variable(unixVariable).orElse(user.resolve(unix)).resolve("fernery");
    }
}
