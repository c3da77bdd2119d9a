package fernery.gallery;

import fernery.gallery.state.Desktop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Implements {@link Desktop} with the operating system's file dialogs and file manager. */
final class SystemDesktop implements Desktop {

    private final Path output;

    SystemDesktop() {
        Path home = Path.of(System.getProperty("user.home"));
        output = Files.isDirectory(home.resolve("Pictures")) ? home.resolve("Pictures") : home;
    }

    @Override
    public List<Path> chooseFiles() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Open a preset, a picture, or a file to import");
        List<File> files = chooser.showOpenMultipleDialog(owner());
        return files == null ? List.of() : files.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> chooseTarget(Path suggestion) {
        FileChooser chooser = new FileChooser();
        Path folder = suggestion.toAbsolutePath().getParent();
        chooser.setInitialDirectory((folder != null && Files.isDirectory(folder) ? folder : output).toFile());
        chooser.setInitialFileName(String.valueOf(suggestion.getFileName()));
        return Optional.ofNullable(chooser.showSaveDialog(owner())).map(File::toPath);
    }

    private static Window owner() {
        return Window.getWindows().get(0);
    }

    @Override
    public Optional<Path> chooseSound() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Choose a sound track");
        return Optional.ofNullable(chooser.showOpenDialog(owner())).map(File::toPath);
    }

    @Override
    public void show(Path path) throws IOException {
        FileManager.show(path.toAbsolutePath());
    }

    @Override
    public Path outputFolder() {
        return output;
    }
}
