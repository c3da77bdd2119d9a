package fernery.cli;

import fernery.library.Library;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code show} command, which prints a preset as TOML. */
@Command(
        description = "Print a preset as TOML.",
        footer = {"  fernery show acacia", "  fernery show koch-island --set angle=88 > my-island.toml"})
final class ShowCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Library library;

    @Mixin
    private PresetOptions preset = new PresetOptions();

    ShowCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() {
        Preset shown = preset.load(library, terminal).preset();
        preset.noteUnused(shown, shown::animations, terminal);
        terminal.out.print(PresetWriter.toml(shown));
        return 0;
    }
}
