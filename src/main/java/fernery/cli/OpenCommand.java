package fernery.cli;

import fernery.gallery.Gallery;
import fernery.library.Library;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Open the gallery on a preset.",
        footer = {"  fernery open barnsley-fern", "  fernery open koch-island --set depth=3"})
final class OpenCommand implements Callable<Integer> {
    private final Library library;

    @Mixin
    private PresetOptions preset = new PresetOptions();

    OpenCommand(Library library) {
        this.library = library;
    }

    @Override
    public Integer call() throws IOException {
        Gallery.launch(library, Optional.of(preset.load(library)));
        return 0;
    }
}
