package fernery.cli;

import fernery.color.Palette;
import fernery.library.Library;
import fernery.library.LibraryWriter;
import fernery.library.imports.ColumnOrder;
import fernery.library.imports.ImportResult;
import fernery.library.imports.Importer;
import fernery.model.Preset;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Turn Fractint files, IFS tables, palettes and point dumps into presets and palettes.",
        footer = {"  fernery import plants.l swirls.ifs", "  fernery import fern.txt --columns acbd -o presets"})
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Library library;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = ".l, .ifs, .dat, .txt, .csv, .dmp, .map or .gpl files.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "By default, your library.")
    private @Nullable Path output;

    @Option(names = "--columns", paramLabel = "abcd|acbd", description = "The order of a bare IFS table.")
    private @Nullable String columns;

    ImportCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() throws IOException {
        ColumnOrder order = order();
        LibraryWriter writer = output == null ? library.writer() : LibraryWriter.in(output);
        boolean any = false;
        for (Path file : files) {
            ImportResult result = Importer.read(file, order, library);
            result.notices().forEach(terminal::notice);
            result.failures().forEach(terminal::notice);
            for (Preset preset : result.presets()) {
                terminal.out.println(writer.add(preset));
            }
            for (Palette palette : result.palettes()) {
                terminal.out.println(writer.add(palette));
            }
            any |= !result.isEmpty();
        }
        return any ? 0 : Fernery.BAD_INPUT;
    }

    private ColumnOrder order() {
        return switch (columns == null ? "" : columns.toLowerCase(Locale.ROOT)) {
            case "" -> ColumnOrder.USUAL;
            case "abcd" -> ColumnOrder.ABCD;
            case "acbd" -> ColumnOrder.ACBD;
            default ->
                throw new InputException(
                        "--columns must be abcd or acbd, not " + Spelling.quote(String.valueOf(columns)));
        };
    }
}
