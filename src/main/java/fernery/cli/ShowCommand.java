package fernery.cli;

import fernery.library.Library;
import fernery.library.PresetWriter;
import fernery.library.ReelWriter;
import fernery.model.Preset;
import fernery.reel.Reel;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code show} command, which prints a preset or a reel as TOML. */
@Command(
        description = "Print a preset or a reel as TOML. Several presets make a reel.",
        footer = {
            "  fernery show acacia",
            "  fernery show koch-island --set angle=88 > my-island.toml",
            "  fernery show koch-snowflake dragon-curve > my-reel.toml"
        })
final class ShowCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Library library;

    @Mixin
    private ReelOptions reel = new ReelOptions();

    private final PresetOptions preset = reel.first;

    ShowCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() {
        Optional<Reel> whole = reel.load(library, terminal);
        if (whole.isPresent()) {
            terminal.out.print(ReelWriter.toml(whole.get().complete(), reel::idOf));
            return 0;
        }
        Preset shown = preset.load(library, terminal).preset();
        preset.noteUnused(shown, shown::animations, terminal);
        terminal.out.print(PresetWriter.toml(shown));
        return 0;
    }
}
