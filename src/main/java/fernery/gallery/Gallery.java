package fernery.gallery;

import fernery.library.Entry;
import fernery.library.Library;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Logger;

/** The way into the gallery. It uses nothing of JavaFX itself, so that it can say why JavaFX cannot start. */
public final class Gallery {
    /** Held, because a logger that nobody holds forgets its filter. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Gallery() {}

    /** Opens the window, on the given preset or the last one, and returns when it has closed. */
    public static void launch(Library library, Optional<Entry> first) throws IOException {
        launch(library, first, window -> {});
    }

    /** The same, telling when the window is showing. */
    public static void launch(Library library, Optional<Entry> first, Consumer<GalleryWindow> onShown)
            throws IOException {
        boolean linux = System.getProperty("os.name").startsWith("Linux");
        if (linux && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            throw cannotOpen("there is no display");
        }
        // One jar has no modules, of which JavaFX warns at every start to no purpose.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Startup.run(library, first, onShown);
    }

    static IOException cannotOpen(String reason) {
        return new IOException(
                "cannot open the gallery: " + reason + "; \"fernery record acacia -o acacia.gif\" needs no window");
    }
}
