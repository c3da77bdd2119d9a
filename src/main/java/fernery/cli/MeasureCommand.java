package fernery.cli;

import fernery.library.Library;
import fernery.measure.BoxCount;
import fernery.measure.Measurement;
import fernery.model.Capability;
import fernery.model.DepthRange;
import fernery.model.Limits;
import fernery.model.Preset;
import fernery.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code measure} command, which prints a figure's measurements at each depth as CSV. */
@Command(
        description = "Print a figure's count, length, area and box-counting dimension at each depth, as CSV.",
        footer = {"  fernery measure koch-snowflake", "  fernery measure sierpinski-carpet --depths 0-6 > carpet.csv"})
final class MeasureCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Library library;

    @Mixin
    private PresetOptions preset = new PresetOptions();

    @Option(names = "--depths", paramLabel = "A-B", description = "Ends included. By default, up to the preset's own.")
    private @Nullable String depths;

    MeasureCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() {
        Preset measured = Measurement.geometry(preset.load(library, terminal).preset());
        preset.noteUnused(measured, List::of, terminal);
        boolean drawing = measured.family().capabilities().contains(Capability.VECTORS);
        List<Preset> stages = Options.read("--depths", depths, DepthRange::parse)
                .or(() -> DepthRange.of(measured).filter(own -> drawing))
                .map(range -> range.stages(measured))
                .orElse(List.of(measured));
        if (!drawing) {
            terminal.notice(measured.name() + " is made of pixels, and has no shapes to measure");
        }
        terminal.out.println("depth,count,length,area,box-dimension");
        stages.forEach(this::print);
        return 0;
    }

    private void print(Preset stage) {
        Measurement row = Measurement.of(stage);
        Optional<BoxCount> boxes = BoxCount.of(stage);
        String depth = stage.hasDepth() ? Numbers.exact(row.growth()) : "";
        terminal.out.println(String.join(
                ",",
                depth,
                row.count().isPresent() ? Numbers.exact(row.count().getAsDouble()) : "",
                cell(row.measures().length()),
                cell(row.measures().area()),
                boxes.map(count -> Numbers.rounded(count.dimension(), 4)).orElse("")));
        if (row.tooMany()) {
            terminal.notice(
                    "depth " + depth + ": " + row.counted() + " are past the limit of 20,000,000 that can be measured");
        }
        if (boxes.isEmpty() && row.count().orElse(0) > Limits.LISTED_SHAPES) {
            terminal.notice("depth " + depth + ": too many shapes overlap to count boxes");
        }
    }

    /** Formats a CSV cell to twelve significant digits, since any further digits are rounding error. */
    private static String cell(OptionalDouble value) {
        return value.isPresent() ? Numbers.rounded(value.getAsDouble(), 12) : "";
    }
}
