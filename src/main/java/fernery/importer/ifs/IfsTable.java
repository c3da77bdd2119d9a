package fernery.importer.ifs;

import fernery.importer.format.Markup;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.ifs.TableScanner.Block;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts free-form tables of IFS maps, such as those copied from a spreadsheet or a web page, to presets. */
final class IfsTable {

    private final TextSource source;
    private final ColumnOrder order;
    private final Block block;
    private final String name;
    private final List<String> notices = new ArrayList<>();

    /** The rows that hold maps. This excludes a last row that only lists the weights. */
    private final MapRows rows;

    private final double[] listedWeights;

    private IfsTable(TextSource source, ColumnOrder order, Block block, String name) {
        this.source = source;
        this.order = order;
        this.block = block;
        this.name = name;
        List<TableRow> all = block.rows();
        double[] last = values(all.get(all.size() - 1).numbers());
        boolean listed = last.length == all.size() - 1
                && Weights.areNormalised(last)
                && all.get(0).numbers().size() == 6
                && last.length != 6;
        listedWeights = listed ? last : new double[0];
        rows = new MapRows(source.place(), listed ? all.subList(0, last.length) : all, notices::add);
    }

    /** Imports every table in the source. */
    static void read(TextSource source, ColumnOrder order, Report report) {
        TableScanner scanner = TableScanner.scan(source, report::notice);
        List<Block> tables = tables(scanner.blocks, report::notice);
        if (tables.isEmpty()) {
            throw new InputException("it has no table of IFS maps, with six or seven numbers for each");
        }
        for (int i = 0; i < tables.size(); i++) {
            IfsTable table = new IfsTable(
                    source, order, tables.get(i), source.name("IFS") + (tables.size() > 1 ? " " + (i + 1) : ""));
            List<TableRow> footnotes = i == tables.size() - 1 ? scanner.remarks : List.of();
            report.entry(0, "", entry -> {
                table.presets(footnotes).forEach(entry::add);
                table.notices.forEach(report::notice);
            });
        }
    }

    private static double[] values(List<String> cells) {
        return cells.stream()
                .mapToDouble(cell -> Numbers.parseRatio(cell).orElse(Double.NaN))
                .toArray();
    }

    /**
     * Decides whether the blocks of rows are separate tables or one. Spreadsheets leave empty rows within a table too,
     * so blocks are kept apart only if their headers differ, or if each could be a table by itself and their weights do
     * not add up to one distribution.
     */
    private static List<Block> tables(List<Block> blocks, Consumer<String> notices) {
        List<TableRow> rows =
                blocks.stream().flatMap(block -> block.rows().stream()).toList();
        boolean sameHeader = blocks.stream().map(Block::header).distinct().count() == 1;
        if (blocks.size() < 2) {
            return blocks;
        } else if (!sameHeader || (!hasWholeWeights(rows) && blocks.stream().allMatch(IfsTable::standsAlone))) {
            notices.accept("it holds " + blocks.size() + " tables, each of which is a figure");
            return blocks;
        } else if (!hasWholeWeights(rows)
                && blocks.stream().anyMatch(block -> block.rows().size() > 1)) {
            notices.accept("its " + rows.size() + " rows were taken as one table, despite the gaps between them");
        }
        List<TableRow> remarks =
                blocks.stream().flatMap(block -> block.remarks().stream()).toList();
        return List.of(new Block(remarks, blocks.get(0).header(), blocks.get(0).letters(), rows));
    }

    private static boolean standsAlone(Block block) {
        int maps = block.rows().size();
        return maps > 2
                || (maps == 2
                        && (hasWholeWeights(block.rows()) || !block.remarks().isEmpty()));
    }

    private static boolean hasWholeWeights(List<TableRow> rows) {
        double[] last = values(rows.stream()
                .map(TableRow::numbers)
                .map(cells -> cells.size() > 6 ? cells.get(cells.size() - 1) : "")
                .toList());
        return Weights.areNormalised(last) || Weights.areRunningTotals(last);
    }

    private List<Preset> presets(List<TableRow> footnotes) {
        Metadata metadata = metadata(footnotes);
        Optional<TableHeader> header = block.header().or(() -> block.letters().map(this::alphabetical));
        // An order of fewer than six letters only chooses between abcd and acbd, so a header overrides it.
        if (header.isPresent() && order.names().size() < 6) {
            if (!order.names().isEmpty()) {
                notices.add(
                        "its header gives the order of the columns; to overrule that, give --columns all six letters");
            }
            return List.of(preset(metadata, rows.under(header.get())));
        } else if (!order.names().isEmpty()) {
            header.ifPresent(overruled -> notices.add("took the columns as " + order + ", whatever its header says"));
            return List.of(preset(metadata, rows.in(order)));
        }
        requireNoHeader();
        return byGuessing(metadata);
    }

    private TableHeader alphabetical(List<String> letters) {
        notices.add("the table has no header, so its columns were taken to be in alphabetical order");
        Stream<String> weight = rows.width() > 6 ? Stream.of("p") : Stream.empty();
        return TableHeader.of(Stream.concat(letters.stream().sorted(), weight).toList(), ' ', Optional.of(letters));
    }

    private void requireNoHeader() {
        block.remarks().stream()
                .filter(remark -> remark.line() < block.rows().get(0).line()
                        && TableHeader.looksLikeHeader(remark.text(), rows.width()))
                .reduce((earlier, later) -> later)
                .filter(remark -> block.rows().get(0).line() - remark.line() <= 2)
                .ifPresent(remark -> {
                    throw new InputException(
                            source.place() + ":" + remark.line() + ": the header " + Spelling.quote(remark.text())
                                    + " is not understood; name the columns a b c d e f p or r s θ φ e f p"
                                    + (source.file().isPresent() ? ", or give --columns" : ""));
                });
    }

    private List<Preset> byGuessing(Metadata metadata) {
        List<ColumnOrder> likely = new ArrayList<>(
                source.hasExtension("dat")
                        ? List.of(ColumnOrder.ACBD, ColumnOrder.ABCD)
                        : List.of(ColumnOrder.ABCD, ColumnOrder.ACBD));
        if (rows.in(ColumnOrder.ABCD).stream().allMatch(row -> row[1] == row[2])) {
            likely.remove(1);
        }
        if (!shrinks(likely.get(0)) && shrinks(ColumnOrder.BY_EQUATION)) {
            likely.add(0, ColumnOrder.BY_EQUATION);
        }
        if (likely.size() > 1 && order.showsEach()) {
            likely.removeIf(other -> !other.equals(likely.get(0))
                    && InputException.attempt(() -> preset(metadata, rows.in(other)))
                            .isEmpty());
        }
        if (likely.size() > 1 && order.showsEach()) {
            notices.add("the order of the table's columns is ambiguous, so there is a preset for each likely order");
            return likely.stream()
                    .map(each -> preset(metadata.named(name + " (" + each + ")"), rows.in(each)))
                    .toList();
        } else if (likely.size() > 1) {
            notices.add("took the columns as " + likely.get(0) + "; if the figure looks wrong, "
                    + (source.file().isPresent()
                            ? "use --columns " + likely.get(1)
                            : "put a header such as "
                                    + String.join(" ", likely.get(1).completed()) + " above them"));
        }
        return List.of(preset(metadata, rows.in(likely.get(0))));
    }

    /** Returns whether every matrix entry is within ±1 in this column order, as it must be for contractive maps. */
    private boolean shrinks(ColumnOrder columns) {
        return rows.in(columns).stream()
                .flatMapToDouble(row -> Arrays.stream(row, 0, 4))
                .allMatch(entry -> Math.abs(entry) <= 1);
    }

    private Preset preset(Metadata metadata, List<double[]> maps) {
        List<double[]> weighted = listedWeights.length > 0 ? Weights.with(maps, listedWeights) : maps;
        return FractintIfs.preset(metadata, Weights.fromCumulative(weighted, notices::add), notices::add);
    }

    /**
     * Builds the metadata: titles and footnotes become the credit, and the rows' labels and comments the description.
     */
    private Metadata metadata(List<TableRow> footnotes) {
        String credit = Stream.concat(block.remarks().stream(), footnotes.stream())
                .map(remark -> Markup.words(remark.text()))
                .collect(Collectors.joining("\n"));
        String about = block.rows().stream()
                .map(TableRow::words)
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("; "));
        // The first line is the table's title, unless it sets something.
        List<String> unused = Stream.concat(block.remarks().stream(), footnotes.stream())
                .filter(remark -> remark.line() > 1 || remark.text().matches(".*=.*[0-9].*"))
                .map(remark -> Spelling.quote(remark.text().strip()))
                .toList();
        if (!unused.isEmpty()) {
            notices.add("not used as data, but kept in the preset's credit: " + Spelling.listed(unused, 8));
        }
        return new Metadata(name, about, credit, List.of("imported"));
    }
}
