package fernery.gallery.state;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The desktop services that the window uses: file choosers and the file manager. Tests substitute a fake. */
public interface Desktop {
    List<Path> chooseFiles();

    Optional<Path> chooseTarget(Path suggestion);

    Optional<Path> chooseSound();

    /** Opens a folder in the file manager, or the folder of a file with that file selected. This may be slow. */
    void show(Path path) throws IOException;

    /** Returns the default folder for exported pictures and recordings. */
    Path outputFolder();
}
