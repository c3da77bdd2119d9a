package fernery.gallery.state;

import fernery.library.Disk;
import fernery.library.ErrorMessages;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Saves files in the background as they change. Of several changes that queue up, only the last is written. */
final class Autosave {
    private final Services services;
    private final Map<Path, Disk.Content<Path>> pending = new ConcurrentHashMap<>();
    private boolean reported;

    Autosave(Services services) {
        this.services = services;
    }

    void save(Path file, Disk.Content<Path> content) {
        if (pending.put(file, content) == null) {
            services.files().execute(() -> write(file));
        }
    }

    private void write(Path file) {
        try {
            Objects.requireNonNull(pending.remove(file)).writeTo(file);
        } catch (IOException | InputException e) {
            // Once is enough: a full disk would otherwise be reported at every move of a slider.
            if (!reported) {
                services.report(ErrorMessages.explain(e));
            }
            reported = true;
        }
    }

    /** Moves a damaged file aside before its name is used again, and says so, for the end of a message. */
    static String keepDamaged(Path file) {
        try {
            Path kept = Disk.unused(file.resolveSibling(file.getFileName() + ".damaged"));
            Files.move(file, kept);
            return "\nIt is kept as " + kept.getFileName() + ".";
        } catch (IOException e) {
            return "\nIt could not be moved aside: " + Disk.reason(e);
        }
    }
}
