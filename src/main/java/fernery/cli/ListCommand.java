package fernery.cli;

import fernery.family.Families;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.Summary;
import fernery.library.TomlWriter;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code list} command, which prints the matching presets as a table or as JSON. */
@Command(
        description = "List the presets.",
        footer = {"  fernery list", "  fernery list koch curve --json"})
final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Library library;

    @Parameters(
            paramLabel = "WORDS",
            description = "Only presets with all of these in their name, family, shelf, tags or description.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--json", description = "Print an array of {id, name, family, tags, animations}.")
    private boolean json;

    @Option(names = "--reels", description = "List the reels instead.")
    private boolean reels;

    ListCommand(Terminal terminal, Library library) {
        this.terminal = terminal;
        this.library = library;
    }

    @Override
    public Integer call() {
        Predicate<String> wanted = Entry.matching(String.join(" ", words));
        List<Summary> entries = library.summaries(terminal::notice).stream()
                .filter(entry -> entry.isReel() == reels && wanted.test(entry.words()))
                .sorted(Comparator.comparingInt(
                                (Summary entry) -> reels ? 0 : Families.all().indexOf(Families.named(entry.family())))
                        .thenComparing(Summary::id))
                .toList();
        if (json) {
            terminal.out.println(
                    entries.stream().map(entry -> "\n  " + json(entry)).collect(Collectors.joining(",", "[", "\n]")));
        } else if (entries.isEmpty()) {
            terminal.notice(
                    (reels ? "no reel matches " : "no preset matches ") + Spelling.quote(String.join(" ", words)));
        } else {
            Table.print(
                    terminal.out,
                    entries.stream()
                            .map(entry -> List.of(
                                    entry.id(), entry.name(), entry.family(), String.join(" ", entry.animations())))
                            .toList());
        }
        return 0;
    }

    private static String json(Summary entry) {
        return "{\"id\": " + TomlWriter.quoted(entry.id())
                + ", \"name\": " + TomlWriter.quoted(entry.name())
                + ", \"family\": " + TomlWriter.quoted(entry.family())
                + ", \"tags\": " + TomlWriter.value(entry.tags())
                + ", \"animations\": " + TomlWriter.value(entry.animations()) + "}";
    }
}
