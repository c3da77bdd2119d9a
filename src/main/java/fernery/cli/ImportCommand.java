package fernery.cli;

import fernery.color.Palette;
import fernery.importer.Importer;
import fernery.importer.format.ImportKind;
import fernery.importer.format.ImportResult;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.Library;
import fernery.library.LibraryWriter;
import fernery.model.Preset;
import fernery.reel.Reel;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code import} command, which converts files in other formats to presets and palettes. */
@Command(
        description =
                "Turn L-systems, IFS tables, flames, formulas, locations, palettes and points into presets and palettes.",
        footer = {
            "  fernery import plants.l swirls.ifs",
            "  fernery import fern.txt --columns acbd -o presets",
            "  fernery import notes.txt --as plant"
        })
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Library library;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "Text files, such as .txt, .l, .lpy, .ifs, .flame, .frm, .par, .kfr, .csv, .map, .gpl or .ugr.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "By default, your library.")
    private @Nullable Path output;

    @Option(
            names = "--columns",
            paramLabel = "LETTERS",
            description = "The order of an IFS table's columns, such as acbd or abecdfp.")
    private @Nullable String columns;

    @Option(
            names = "--as",
            paramLabel = "FAMILY",
            description = "What the text is: l-system, plant, ifs, flame, complex, newton, points or palette.")
    private @Nullable String family;

    ImportCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() throws IOException {
        ColumnOrder order = option("--columns", columns, ColumnOrder::parse).orElse(ColumnOrder.USUAL);
        Optional<ImportKind> kind = option("--as", family, ImportKind::named);
        LibraryWriter writer = output == null ? library.writer() : LibraryWriter.in(output);
        boolean any = false;
        for (Path file : files) {
            ImportResult result = Importer.read(file, order, kind, library);
            result.notices().forEach(terminal::notice);
            result.failures().forEach(terminal::notice);
            for (Preset preset : result.presets()) {
                Path written = writer.add(preset, terminal::notice);
                terminal.out.println(written);
                preset.notices().forEach(notice -> terminal.notice(written + ": " + notice.message()));
            }
            for (Reel reel : result.reels()) {
                terminal.out.println(writer.add(reel, terminal::notice));
            }
            for (Palette palette : result.palettes()) {
                terminal.out.println(writer.add(palette, terminal::notice));
            }
            any |= !result.isEmpty();
        }
        return any ? 0 : Fernery.BAD_INPUT;
    }

    private static <T> Optional<T> option(String name, @Nullable String text, Function<String, T> parser) {
        try {
            return Optional.ofNullable(text).map(parser);
        } catch (InputException e) {
            throw new InputException(name + " " + e.getMessage());
        }
    }
}
