package fernery.importer;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.family.complex.ComplexPlane;
import fernery.figure.Solid;
import fernery.formula.Complex;
import fernery.formula.Formula;
import fernery.geometry.Vector3;
import fernery.importer.format.ImportKind;
import fernery.importer.format.ImportResult;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.Library;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Viewport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Imports the sample files and texts, and measures what comes of them. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources/imports");
    static final Library LIBRARY = new Library(Path.of("target", "no-home"));

    private Samples() {}

    static ImportResult file(String name) {
        return Importer.read(FOLDER.resolve(name), ColumnOrder.USUAL, LIBRARY);
    }

    static String text(String name) {
        return Fixtures.text(FOLDER.resolve(name));
    }

    /** Pastes a text in which ¶ stands for a line end. */
    static ImportResult paste(String text) {
        return Importer.paste(text.replace('¶', '\n'), LIBRARY);
    }

    static ImportResult paste(String text, ImportKind kind) {
        return Importer.paste(text.replace('¶', '\n'), Optional.of(kind), LIBRARY);
    }

    static Preset only(ImportResult result) {
        return PastedLSystemTest.only(result);
    }

    static String refusal(ImportResult result) {
        assertThat(result.isEmpty()).isTrue();
        assertThat(result.failures()).hasSize(1);
        return result.failures().get(0);
    }

    static String notices(ImportResult result) {
        return String.join("\n", result.notices());
    }

    /** Returns the two ends of each of a plant's stems. */
    static List<List<Vector3>> stems(Preset plant) {
        List<List<Vector3>> stems = new ArrayList<>();
        ((Solid) plant.figure()).data((kind, points, width) -> {
            if (kind.equals("stem")) {
                stems.add(List.copyOf(points));
            }
        });
        return stems;
    }

    static double[] lengths(Preset plant) {
        return stems(plant).stream()
                .mapToDouble(stem -> stem.get(1).minus(stem.get(0)).length())
                .toArray();
    }

    static Formula formula(Preset preset) {
        return Formula.parse(preset.get(ComplexPlane.FORMULA));
    }

    /** Returns whether a point of the parameter plane stays within 256 for 200 steps. */
    static boolean stays(Preset preset, double re, double im) {
        List<Complex> orbit = formula(preset).orbit(preset.get(ComplexPlane.START), new Complex(re, im), 200);
        return orbit.size() == 200 && orbit.stream().allMatch(z -> z.abs() < 256);
    }

    static Viewport viewport(Preset preset, int width, int height) {
        return Composition.of(preset, new Size(width, height)).viewport();
    }
}
