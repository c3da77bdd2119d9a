package fernery.library;

import java.nio.file.Path;

/** Where the user's files are. */
final class HomeFolder {
    private HomeFolder() {}

    /** {@code FERNERY_HOME}, or else where this platform keeps such things. */
    static Path find() {
        String chosen = System.getenv("FERNERY_HOME");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        Path user = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return user.resolve("Library/Application Support/Fernery");
        }
        boolean windows = system.startsWith("Windows");
        String data = System.getenv(windows ? "APPDATA" : "XDG_DATA_HOME");
        Path folder = data == null || data.isBlank()
                ? user.resolve(windows ? "AppData/Roaming" : ".local/share")
                : Path.of(data);
        return folder.resolve(windows ? "Fernery" : "fernery");
    }
}
