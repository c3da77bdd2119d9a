package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.family.Families;
import fernery.io.Disk;
import fernery.library.BundledPresets;
import fernery.library.Library;
import fernery.library.ReelReader;
import fernery.model.Preset;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.reel.Timeline;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The manual's presets load, its commands parse, and its links lead somewhere. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```(\\w+)\\n(.*?)```", Pattern.DOTALL);
    private static final Pattern COMMAND = Pattern.compile("(?m)(?:^|[ `])(?:\\./)?fernery ((?:[^\\n`>#]|(?<! )#)*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    private static List<Path> pages() throws IOException {
        return Stream.concat(
                        Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")),
                        Disk.list(Path.of("docs"), "md").stream())
                .toList();
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            BLOCK.matcher(Files.readString(page))
                    .results()
                    .filter(block -> block.group(1).equals(language))
                    .forEach(block -> blocks.add(block.group(2)));
        }
        return blocks;
    }

    private static List<Preset> figuresOf(String reel, Path home) {
        return new Library(home)
                .reelReader(home).read("", "", reel).complete().clips().stream()
                        .map(Clip::preset)
                        .toList();
    }

    @Test
    void everyPresetLoadsAndShowsSomething(@TempDir Path home) throws IOException {
        assertThat(blocks("toml"))
                .hasSizeGreaterThan(10)
                .flatMap(text -> ReelReader.isReel(text) ? figuresOf(text, home) : List.of(Fixtures.toml(text)))
                .allSatisfy(preset -> assertThat(Images.inked(Fixtures.pixels(preset, 80, 80)))
                        .isPositive());
    }

    @Test
    void everyCommandParsesAndNamesRealPresetsAndKeys(@TempDir Path home) throws IOException {
        List<String> commands = blocks("sh").stream()
                .flatMap(block -> COMMAND.matcher(block.replaceAll("\\{}(.*) ::: (\\S+).*", "$2$1"))
                        .results()
                        .map(command -> command.group(1)))
                .toList();
        assertThat(commands).hasSizeGreaterThan(20).allSatisfy(command -> {
            String[] words = WORD.matcher(command)
                    .results()
                    .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                    .toArray(String[]::new);
            Terminal quiet = new Terminal(Writer.nullWriter(), Writer.nullWriter(), false);
            CommandLine parser = Fernery.parser(quiet, new Library(home), "");
            CommandLine.ParseResult parsed = parser.parseArgs(words).subcommand();
            if (parsed != null
                    && parsed.commandSpec().findOption("--set") != null
                    && !parsed.matchedPositionalValue(0, "").matches("|.*\\..*|tree")) {
                ReelOptions options = (ReelOptions) parsed.commandSpec().mixins().values().stream()
                        .map(CommandLine.Model.CommandSpec::userObject)
                        .filter(ReelOptions.class::isInstance)
                        .findFirst()
                        .orElse(null);
                if (options != null
                        && options.load(new Library(home), quiet)
                                .map(Reel::complete)
                                .isPresent()) {
                    return;
                }
                Preset preset = Fixtures.preset(
                        parsed.matchedPositionalValue(0, ""),
                        parsed.matchedOptionValue("--set", List.<String>of()).toArray(String[]::new));
                assertThat(preset.animation(parsed.matchedOptionValue("--animation", "grow")))
                        .isNotNull();
            }
        });
    }

    /** The first frame is whole, and each later one holds only what changed. */
    @Test
    void theReadmeShowsWhatItsExampleMakes(@TempDir Path home) throws IOException {
        MatchResult example = Pattern.compile(
                        "`\\./fernery record (\\S+) --size (\\d+)x(\\d+) --fps (\\d+) -o (\\S+)` makes this:\\s+!\\[.*]\\((.*/\\5)\\)")
                .matcher(Files.readString(Path.of("README.md")))
                .results()
                .findFirst()
                .orElseThrow();
        double seconds =
                new Timeline(new Library(home).find(example.group(1)).reel().orElseThrow()).seconds();
        ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(new File(example.group(6)))) {
            gif.setInput(in);
            assertThat(gif.getWidth(0) + "x" + gif.getHeight(0)).isEqualTo(example.group(2) + "x" + example.group(3));
            assertThat(gif.getNumImages(true)).isEqualTo((int) (seconds * Integer.parseInt(example.group(4))));
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            assertThat(Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"#]+)")
                            .matcher(Files.readString(page))
                            .results()
                            .map(link -> page.resolveSibling(link.group(1))))
                    .allSatisfy(target -> assertThat(target).exists());
        }
    }

    @Test
    void theCatalogueHasEveryPresetAndThePicturesStaySmall() throws IOException {
        assertThat(Files.readString(Path.of("docs/catalogue.md")))
                .contains(BundledPresets.all().stream()
                        .map(entry -> "`" + entry.id() + "`")
                        .toList());
        try (Stream<Path> pictures =
                Stream.concat(Files.walk(Path.of("assets/pictures")), Files.walk(Path.of("assets/thumbnails")))) {
            assertThat(pictures.mapToLong(file -> file.toFile().length()).sum()).isLessThan(8_000_000);
        }
    }

    @Test
    void everyKeyIsExplained() throws IOException {
        assertThat(Files.readString(Path.of("docs/presets.md"))
                        + Files.readString(Path.of("docs/animations.md"))
                        + Files.readString(Path.of("docs/families.md"))
                        + Files.readString(Path.of("docs/flames.md"))
                        + Files.readString(Path.of("docs/deep-zoom.md"))
                        + Files.readString(Path.of("docs/plants.md")))
                .contains(Families.all().stream()
                        .flatMap(family -> family.allParameters().stream())
                        .map(key -> "`" + key.name() + "`")
                        .distinct()
                        .toList());
    }
}
