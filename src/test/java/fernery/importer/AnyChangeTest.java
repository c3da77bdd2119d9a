package fernery.importer;

import static fernery.importer.Samples.file;
import static fernery.importer.Samples.notices;
import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.RandomRules;
import fernery.importer.format.ImportResult;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Properties of every format, tried on valid files with random changes. */
class AnyChangeTest {
    private static final Path FOLDER = Path.of("target", "changed-imports");

    /** Valid files of the formats that the samples lack, by name. */
    private static final Map<String, String> OTHERS = Map.of(
            "a.l", "Koch {\nAngle 6\nAxiom F\nF=F+F--F+F\n}\n",
            "a.ifs", "Two {\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 1 0 .5\n}\n",
            "a.dat", "a b c d e f\n.5 0 0 .5 0 0\n.5 0 0 .5 1 0\n.5 0 0 .5 0 1\n",
            "a.gpl", "GIMP Palette\n1 2 3\n4 5 6\n",
            "a.hex", "#c80a0a\n#0ac80a\n#0a0ac8\n",
            "a.csv", "x,y\n1,2\n3,4\n",
            "a.dmp", "X <- c(1, 2)\nY <- c(3, 4)\n",
            "a.f3.toml",
                    "program = \"fraktaler-3\"\nlocation.real = \"-0.75\"\nlocation.zoom = \"4\"\n[[formula]]\nabs_y = true\n",
            "b.par",
                    "B {\ntype=formula formulaname=f params=1/2\ncorners=-2/2/-1.5/1.5 colors=000<9>zzz\n}\n"
                            + "C {\ntype=julia params=0.3/0.6\n}\nfrm:f { z = p1: z = fn1(z) + pixel, |z| < 9 }\n",
            "b.lpy",
                    "module Bud\nr = 0.5\nAxiom: Bud(1)\nproduction:\nBud(s):\n  h = s*r\n  if h > 0.1:\n    produce F(h)[+Bud(h)]Bud(h)\n"
                            + "derivation length: 3\nendlsystem\n");

    private static final Map<String, String> FILES = files();

    private static Map<String, String> files() {
        Map<String, String> all = new TreeMap<>(OTHERS);
        Fixtures.names(Samples.FOLDER).stream()
                .filter(name -> file(name).failures().isEmpty())
                .forEach(name -> all.put(name, Samples.text(name)));
        return all;
    }

    private static ImportResult read(String name, String text) throws IOException {
        Path file = Files.writeString(Files.createDirectories(FOLDER).resolve(name), text);
        return Importer.read(file, ColumnOrder.USUAL, Samples.LIBRARY);
    }

    /** Returns the text with a piece put in at one of the places where a regular expression's matches end. */
    private static String inserted(String text, String where, String piece, Random random) {
        int at = RandomRules.pick(
                random,
                Pattern.compile(where)
                        .matcher(text)
                        .results()
                        .map(MatchResult::end)
                        .toList());
        return text.substring(0, at) + piece + text.substring(at);
    }

    @Property(seed = "31", tries = 1500)
    void anUnknownAttributeKeyOrLineIsNamed(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String name = RandomRules.pick(random, List.copyOf(FILES.keySet()));
        String text = FILES.get(name);
        String word = RandomRules.pick(random, List.of("zorple", "quuxite", "blimworth"))
                + RandomRules.pick(random, List.of("", "_mode", "7"));
        String value = RandomRules.pick(random, List.of("0", "1", "2.5", "yes"));
        String changed;
        if (name.endsWith(".flame") && random.nextInt(4) > 0) {
            changed = random.nextBoolean()
                    ? inserted(text, "<(?!finalxform enabled)[\\w-]+(?= )", " " + word + "=\"" + value + "\"", random)
                    : inserted(text, "(?<!palette)(?:/|\"\\s?)>(?=\n<(?!/palette))", "<" + word + "/>", random);
        } else {
            // A line within a palette's digits would only damage those.
            String line = word + RandomRules.pick(random, List.of("", ": " + value, " = " + value, "=" + value));
            changed = inserted(text, name.endsWith(".flame") ? ">\n(?=<|\\z)" : "\n", line + "\n", random);
        }

        ImportResult result = read(name, changed);

        assertThat(notices(result) + result.failures()).as(changed).contains(word);
    }

    @Property(seed = "31", tries = 2500)
    void aDamagedFileGivesAFigureOrOurOwnErrorWithinTwoSeconds(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String name = RandomRules.pick(random, List.copyOf(FILES.keySet()));
        StringBuilder text = new StringBuilder(FILES.get(name));
        List<String> pieces = List.of(
                "", "-", "0", "9", "999999", "1e999", "1e-400", "(", ")", "{", "}", "[", "|", ",", ":", "=", "\"", "/",
                "\\", "\n", "\n ", "#", "<", "é");
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            // Most of a flame is its palette, which comes last.
            int at = random.nextInt(Math.min(500, text.length()) + 1);
            int from = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextInt(4) == 0
                            ? text.substring(from, Math.min(text.length(), from + random.nextInt(30)))
                            : RandomRules.pick(random, pieces));
        }
        // The thread's own processor time does not depend on what else the machine is doing.
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();

        ImportResult result = read(name, text.toString());

        assertThat(Duration.ofNanos(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start))
                .as(text.toString())
                .isLessThan(Duration.ofSeconds(2));
        assertThat(result.isEmpty() && result.failures().isEmpty()).isFalse();
        for (Preset preset : result.presets()) {
            if (!preset.family().id().equals("points")) {
                assertThat(Fixtures.toml(PresetWriter.toml(preset)))
                        .as(text.toString())
                        .isEqualTo(preset);
            }
        }
    }
}
