package fernery.cli;

import fernery.compose.Composition;
import fernery.export.Format;
import fernery.export.Recording;
import fernery.export.StillExporter;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.render.Renderer;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write one picture, or its data.",
        footer = {
            "  fernery render koch-island -o island.svg --set depth=3",
            "  fernery render barnsley-fern -o fern.png --size 2000x3000 --set points=20000000",
            "  fernery render dragon-curve -o halfway.png --animation trace --frames 60 --frame 30"
        })
final class RenderCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Library library;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .png, .jpg or .svg picture, or .csv data.")
    private Path output = Path.of("");

    @Mixin
    private PresetOptions preset = new PresetOptions();

    @Mixin
    private FrameOptions frames = new FrameOptions();

    @Option(
            names = "--frame",
            paramLabel = "I",
            description = "That frame of the animation, from 0. Without it, the preset as written.")
    private @Nullable Integer frame;

    RenderCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() throws IOException {
        Entry entry = preset.load(library, terminal);
        Format.ofStill(output, entry.preset());
        StillExporter.write(
                frame == null ? asWritten(entry) : frameOf(frames.recording(entry), frame),
                output,
                new Renderer(Renderer.cores(), 0),
                terminal);
        return 0;
    }

    private Composition asWritten(Entry entry) {
        Composition composition = frames.size(entry)
                .map(size -> Composition.of(entry.preset(), size))
                .orElseGet(() -> Composition.of(entry.preset()));
        if (frames.isTimed()) {
            terminal.notice("without --frame this is the preset as written, not a frame of "
                    + Spelling.quote(frames.recording(entry).animation().name()));
        }
        return composition;
    }

    private Composition frameOf(Recording recording, int index) {
        if (index < 0 || index >= recording.frames()) {
            throw new InputException("--frame must be from 0 to " + (recording.frames() - 1) + ", not " + index);
        }
        preset.requirePlayable(frames.animation());
        preset.noteOverridden(recording.preset(), recording.animation(), terminal);
        return Composition.of(recording.frame(index), recording.size());
    }
}
