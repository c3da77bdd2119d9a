package fernery.cli;

import fernery.compose.Page;
import fernery.concurrent.ParallelFor;
import fernery.export.Format;
import fernery.export.StillExporter;
import fernery.export.frames.Recording;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.DepthRange;
import fernery.model.NumberType;
import fernery.model.PageSize;
import fernery.model.Preset;
import fernery.reel.Reel;
import fernery.render.Renderer;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code render} command: writes one picture, a sheet of depths, or a figure's data to a file. */
@Command(
        description = "Write one picture, a sheet of depths, or a figure's data.",
        footer = {
            "  fernery render koch-island -o island.svg --set depth=3",
            "  fernery render koch-snowflake --depths 0-5 --ink --size A4 -o koch.pdf",
            "  fernery render penrose-tiling --plotter --size A3 -o penrose.svg",
            "  fernery render barnsley-fern -o fern.png --size 2000x3000 --set points=20000000",
            "  fernery render dragon-curve -o halfway.png --animation trace --frames 60 --frame 30"
        })
final class RenderCommand implements Callable<Integer> {
    private static final NumberType DPI = NumberType.whole(1, 9600);

    private final Terminal terminal;
    private final Library library;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .png, .jpg, .svg or .pdf picture, .csv data, or a plant's .obj mesh.")
    private Path output = Path.of("");

    @Mixin
    private ReelOptions reel = new ReelOptions();

    private final PresetOptions preset = reel.first;

    @Mixin
    private FrameOptions frames = new FrameOptions();

    @Option(
            names = "--frame",
            paramLabel = "I",
            description = "That frame of the animation, from 0. Without it, the preset as written.")
    private @Nullable Integer frame;

    @Option(names = "--depths", paramLabel = "A-B", description = "These depths, ends included, on one labelled sheet.")
    private @Nullable String depths;

    @Option(names = "--dpi", paramLabel = "N", description = "Pixels to an inch of paper; 300 by default.")
    private @Nullable String dpi;

    @Option(names = "--plotter", description = "An SVG of lines only, for a pen.")
    private boolean plotter;

    RenderCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() throws IOException {
        Optional<Double> resolution = Options.read("--dpi", dpi, DPI::read);
        Optional<PageSize> asked = frames.page(resolution);
        Page page =
                reel.load(library, terminal).map(whole -> ofReel(whole, asked)).orElseGet(() -> ofPreset(asked));
        page = asked.isPresent() ? page : page.with(page.size().at(resolution));
        if (plotter) {
            StillExporter.plot(page, output, terminal);
        } else {
            StillExporter.write(page, output, Renderer.uncached(ParallelFor.cores()), terminal);
        }
        return 0;
    }

    private Page ofPreset(Optional<PageSize> asked) {
        Entry entry = preset.load(library, terminal);
        requireSuitable(Format.ofStill(output, entry.preset()));
        Optional<DepthRange> sheet = Options.read("--depths", depths, DepthRange::parse);
        Optional<PageSize> size = asked.or(() -> entry.size().map(PageSize::of));
        Preset styled = frames.styled(entry.preset(), preset, terminal);
        return frame == null ? asWritten(styled, sheet, size) : frameOf(styled, frame, size);
    }

    private Page ofReel(Reel whole, Optional<PageSize> size) {
        Recording recording = frames.recording(whole, size.map(PageSize::pixels), terminal);
        if (frame == null) {
            throw new InputException(
                    "a reel has many pictures; say which with --frame, from 0 to " + (recording.frames() - 1));
        }
        Page page = pageOf(recording, frame, size);
        requireSuitable(Format.ofStill(output, page.preset()));
        return page;
    }

    private static Page pageOf(Recording recording, int index, Optional<PageSize> size) {
        if (index < 0 || index >= recording.frames()) {
            throw new InputException("--frame must be from 0 to " + (recording.frames() - 1) + ", not " + index);
        }
        return Page.of(recording.composition(index), size.orElseGet(() -> PageSize.of(recording.size())));
    }

    private void requireSuitable(Format format) {
        if (plotter && format != Format.SVG) {
            throw new InputException("--plotter writes an .svg, not " + output);
        } else if (depths != null && format.isData()) {
            throw new InputException(
                    "--depths makes a sheet of pictures; \"fernery measure\" prints each depth's numbers");
        } else if (depths != null && frame != null) {
            throw new InputException("--depths and --frame do not go together: a sheet shows whole depths");
        } else if (frame != null && frames.shutter() > 0 && !format.isRaster()) {
            throw new InputException("--shutter blurs pixels, so it needs a .png or a .jpg, not " + output);
        }
        if (format.isData()) {
            noteUnusedInData("--dpi", dpi != null);
            noteUnusedInData("--ink", frames.isInked() && format == Format.CSV);
            noteUnusedInData("--transparent", frames.isTransparent());
        }
    }

    private void noteUnusedInData(String option, boolean given) {
        if (given) {
            terminal.notice(option + " has no effect on data");
        }
    }

    private Page asWritten(Preset styled, Optional<DepthRange> sheet, Optional<PageSize> size) {
        Page page = Page.of(styled, sheet, size);
        preset.noteUnused(styled, List::of, terminal);
        if (frames.isTimed()) {
            terminal.notice("without --frame this is the preset as written, not a frame of "
                    + Spelling.quote(
                            frames.recording(styled, Optional.of(page.size().pixels()))
                                    .animation()
                                    .name()));
        }
        return page;
    }

    private Page frameOf(Preset styled, int index, Optional<PageSize> size) {
        Recording recording =
                frames.recording(styled, size.map(PageSize::pixels)).paced().withSharedSamples();
        preset.requirePlayable(frames.animation());
        frames.noteIneffective(recording, terminal);
        preset.noteIneffective(recording.preset(), recording.animation(), terminal);
        return pageOf(recording, index, size);
    }
}
