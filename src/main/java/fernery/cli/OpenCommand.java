package fernery.cli;

import fernery.gallery.Gallery;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.reel.Reel;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code open} command, which launches the gallery showing a given preset or reel. */
@Command(
        description = "Open the gallery on a preset or a reel.",
        footer = {"  fernery open barnsley-fern", "  fernery open koch-island --set depth=3"})
final class OpenCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Library library;

    @Mixin
    private ReelOptions reel = new ReelOptions();

    private final PresetOptions preset = reel.first;

    OpenCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() throws IOException {
        Optional<Reel> whole = reel.load(library, terminal);
        if (whole.isPresent()) {
            Entry named = preset.find(library);
            Gallery.launch(
                    library,
                    Optional.of(
                            named.reel().equals(whole)
                                    ? named
                                    : new Entry(named.id(), whole.get(), Entry.Origin.LOOSE)));
            return 0;
        }
        Entry entry = preset.load(library, terminal);
        preset.noteUnused(entry.preset(), entry.preset()::animations, terminal);
        preset.noteOverridden(entry.preset(), entry.preset().animations().get(0), terminal);
        Gallery.launch(library, Optional.of(entry));
        return 0;
    }
}
