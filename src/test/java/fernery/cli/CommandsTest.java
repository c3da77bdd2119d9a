package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.Families;
import fernery.library.BundledPresets;
import fernery.library.Library;
import fernery.text.Spelling;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CommandsTest {
    @TempDir
    Path folder;

    private Run run(String words) {
        return Run.of(folder, words).succeeded();
    }

    @Test
    void listsByWordsAsTextOrJson() {
        assertThat(run("list").out().lines()).hasSameSizeAs(BundledPresets.all());
        assertThat(run("list LEVY lévy embroidery --json").out()).isEqualToIgnoringWhitespace("""
                [{"id": "levy-curve", "name": "Lévy C Curve", "family": "l-system", "tags": ["curve"],
                  "animations": ["grow", "trace", "zoom", "colors"]}]""");
        assertThat(run("list nothing-at-all --json").out()).isEqualToIgnoringWhitespace("[]");
    }

    @Test
    void showsAPresetWithItsChanges() {
        assertThat(run("show koch-island --set depth=5 --set style.background=black")
                        .out())
                .startsWith("format = 2\n")
                .contains("depth = 5\n", "background = \"#000000\"");
    }

    @Test
    void describesFamiliesWithRangesDefaultsAndCaps() {
        assertThat(run("describe").out().lines()).hasSameSizeAs(Families.all());
        assertThat(run("describe mandala").out())
                .contains("[figure]", "a whole number from 3 to 200; default 6", "60,000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "open", "list", "show", "describe", "render", "record", "sound", "import", "completion"})
    void everyCommandHasHelpWithExamples(String command) {
        StringWriter help = new StringWriter();
        CommandLine parser = Fernery.parser(new Terminal(help, help, false), new Library(folder), command);

        assertThat(run(command + " --help").out()).contains("Examples:", "  fernery " + command);
        for (String example : parser.getSubcommands()
                .getOrDefault(command, parser)
                .getCommandSpec()
                .usageMessage()
                .footer()) {
            assertThat(parser.parseArgs(Run.arguments(folder, example.replaceAll("^ *fernery|>.*", ""))
                                    .toArray(String[]::new))
                            .errors())
                    .isEmpty();
        }
    }

    @Test
    void hasAVersionAndCompletion() {
        assertThat(run("--version").out()).startsWith("Fernery ");
        assertThat(run("completion").out()).contains("complete -F", "--animation", "barnsley-fern", "l-system");
    }

    @Test
    void aRecordedFrameIsTheRenderedOneAndReopensToTheSameBytes() {
        String options = " --animation grow --frames 7 --size 91x61 --set depth=5";
        assertThat(run("record dragon-curve -o @frames" + options).err()).isEmpty();
        run("render dragon-curve --frame 2 -o @two.png" + options);
        run("render @two.png -o @again.png");

        assertThat(folder.resolve("two.png"))
                .hasSameBinaryContentAs(folder.resolve("frames/frame-00002.png"))
                .hasSameBinaryContentAs(folder.resolve("again.png"));
    }

    @Test
    void theDefaultSizeSuitsTheFigure() throws IOException {
        run("render acacia -o @a.png");
        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());

        assertThat(image.getWidth()).isEqualTo(2 * image.getHeight());
    }

    @Test
    void anAssignmentThatATrackOverridesGetsANotice() {
        assertThat(run("render mandelbrot-halo --set depth=3 --frame 0 --size 9x9 -o @a.png")
                        .err())
                .contains("figure.depth is overridden by the animation \"grow\"");
    }

    @Test
    void aBrownianTreesDotsComeBackThroughCsv() throws IOException {
        run("render brownian-tree-1 -o @tree.csv");
        run("import @tree.csv");
        Files.move(folder.resolve("tree.csv"), folder.resolve("before.csv"));
        run("render tree -o @after.csv");
        run("render tree -o @tree.png");

        assertThat(folder.resolve("after.csv")).hasSameBinaryContentAs(folder.resolve("before.csv"));
        assertThat(run("show @tree.png").out()).contains("family = \"points\"");
    }

    @Test
    void importCanBeToldWhatATextIs() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "F = FF");

        assertThat(Run.of(folder, "import @a.txt -o @out").err()).contains("not understood", "--as");
        assertThat(Run.of(folder, "import @a.txt --as plnt").err())
                .contains("--as must be one of", "did you mean \"plant\"");
        run("import @a.txt --as plant -o @out");
        assertThat(Fixtures.text(folder.resolve("out/a.toml"))).contains("family = \"plant\"");
    }

    @Test
    void importSucceedsIfAnyEntryDidAndNumbersEqualNames() throws IOException {
        Files.writeString(folder.resolve("a.l"), "A {\naxiom F\n}\nA {\naxiom FF\n}\nBad {\n}\n");
        Run run = run("import @a.l -o @out");

        assertThat(Fixtures.names(folder.resolve("out"))).containsExactly("a-2.toml", "a.toml");
        assertThat(run.out().lines()).hasSize(2);
        assertThat(run.err()).contains("a.l:7: \"Bad\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "-0.75+0.01i", "-i"})
    void aSoundsNumberMayStartWithAMinus(String number) {
        run("sound " + number + " --notes 3 --seconds 0.5 -o @a.wav");

        assertThat(folder.resolve("a.wav")).hasSize(44 + 44_100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rendr                                          | did you mean "render"?
            render acacia -o @a.png --sise 9x9             | unknown option "--sise"; did you mean "--size"?
            render acacia                                  | --output
            render acasia -o @a.png                        | did you mean "acacia"?
            render @none.toml -o @a.png                    | none.toml: there is no such file
            render acacia -o @a.bmp                        | .png, .jpg, .svg, .pdf, .csv, .obj or .flame
            render acacia -o @a.png --size 9               | --size must read like
            render acacia -o @a.png --size 40000x9         | 32,768
            render acacia -o @a.png --set depth            | KEY=VALUE
            render acacia -o @a.png --frames 5 --frame 5   | from 0 to 4
            record acacia -o @a.gif --animation wnd        | did you mean "wind"?
            record acacia -o @a.gif --frames 1000001       | 1,000,000
            record acacia -o @a.gif --fps 0                | fps must be
            record acacia -o @a.gif --size 9000x9000       | a folder of frames can be larger
            record acacia -o @a.gif --range 0-1            | needs a folder
            record acacia -o @f --frames 5 --range 3-5     | within 0-4
            record acacia -o @a.png                        | fernery render
            sound z -o @a.wav                              | not a complex number
            sound 1 --notes 0 -o @a.wav                    | at least 1 note
            import @none.l                                 | no such file
            import @none.l --columns abca                  | each once and in any order
            describe ifz                                   | did you mean "ifs"?
            """)
    void badInputIsOneLineAndStatusTwoAndWritesNothing(String words, String message) {
        Run run = Run.of(folder, words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailureOfTheMachineIsStatusOne() throws IOException {
        Files.writeString(folder.resolve("file"), "");

        assertThat(Run.of(folder, "render acacia -o @file/a.png")).satisfies(run -> {
            assertThat(run.status()).isOne();
            assertThat(run.err()).startsWith("cannot write").hasLineCount(1);
        });
    }

    @Test
    void theProgressBarIsOnlyForATerminal() {
        StringWriter err = new StringWriter();
        String[] words = Run.arguments(folder, "record acacia --frames 3 --size 20x10 -o @a.gif")
                .toArray(String[]::new);
        Fernery.run(new Terminal(new StringWriter(), err, true), new Library(folder), words);

        assertThat(err.toString()).contains("#] 3/3");
        assertThat(run("record acacia --frames 3 --size 20x10 -o @a.gif").err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.flame", "a.flam3", "a.kfr", "a.ifs"})
    void anotherProgramsFileIsSentToImport(String name) throws IOException {
        Files.writeString(folder.resolve(name), "<");

        assertThat(Run.of(folder, "render @" + name + " -o @a.png").err()).contains("\"fernery import\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void everyLocaleGivesTheSameFiles(String tag) throws IOException {
        Files.writeString(folder.resolve("I.IFS"), "FIR { .5 0 0 .5 0 0 .5\n.5 0 0 .5 1 1.5 .5 }");
        Files.writeString(folder.resolve("I.L"), "I {\nANGLE 6\nAXIOM i\ni=F+@iq2i-F\n}");
        Locale before = Locale.getDefault();
        List<String> plain = everything("plain");
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(everything("dépôt")).isEqualTo(plain);
        } finally {
            Locale.setDefault(before);
        }
    }

    private List<String> everything(String name) throws IOException {
        String to = " -o @" + Spelling.fold(name);
        List<String> results = new ArrayList<>(List.of(
                run("describe IFS").out(),
                run("show JULIA-VOYAGE --set style.mapping=LINEAR --set formula=SIN(Z)+PI*I")
                        .out()));
        for (String command : List.of(
                "render acacia" + to + "/a.svg",
                "render julia-exp --size 9x9" + to + "/a.csv",
                "record h-tree --frames 2 --size 9x9" + to,
                "import @I.IFS @I.L" + to)) {
            run(command);
        }
        for (String file : Fixtures.names(folder.resolve(Spelling.fold(name)))) {
            results.add(file
                    + Files.readString(folder.resolve(Spelling.fold(name)).resolve(file), StandardCharsets.ISO_8859_1));
        }
        return results;
    }
}
