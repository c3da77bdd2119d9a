package fernery.gallery.state;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the window asks of the desktop around it. Tests put something else in its place. */
public interface Desktop {
    List<Path> chooseFiles();

    Optional<Path> chooseTarget(Path suggestion);

    void showFolder(Path folder) throws IOException;

    /** Where pictures and recordings go unless the user says otherwise. */
    Path outputFolder();
}
