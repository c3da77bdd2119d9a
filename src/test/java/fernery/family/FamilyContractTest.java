package fernery.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fernery.Fixtures;
import fernery.Images;
import fernery.Shapes;
import fernery.compose.Composition;
import fernery.figure.VectorFigure;
import fernery.gallery.state.Mutation;
import fernery.model.Capability;
import fernery.model.Family;
import fernery.model.Mutator;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every family. */
@Tag("slow")
class FamilyContractTest {
    static List<String> ids() {
        return Families.all().stream().map(Family::id).toList();
    }

    private static Preset template(String id) {
        Family family = Families.named(id);
        return Preset.of("new", family, family.template());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void declaresEachKeyOnceWithAValidFallback(String id) {
        List<Parameter<?>> parameters = Families.named(id).allParameters();

        assertThat(parameters).extracting(Parameter::key).doesNotHaveDuplicates();
        assertThat(Families.named(id).allParameters())
                .as("the same each time, or the inspector would replace a field while it is typed in")
                .isEqualTo(parameters);
        assertThat(parameters).allSatisfy(parameter -> {
            assertThat(parameter.help()).isNotBlank();
            assertThat((Object) parameter.read(Settings.NONE.plain(parameter))).isEqualTo(parameter.fallback());
        });
    }

    @ParameterizedTest
    @MethodSource("ids")
    void itsTemplateAndItsMutationsShowSomething(String id) {
        RandomGenerator random = new SplittableRandom(1);
        Preset preset = template(id);
        for (int i = 0; i < 6; i++) {
            assertThat(Images.inked(Fixtures.pixels(preset, 120, 120)))
                    .as("%s", preset.settings())
                    .isGreaterThan(0.01);
            Preset next = Mutation.of(preset, new Mutator(random, 1 - 0.15 * i), false);
            assertThat(next).isNotEqualTo(preset);
            preset = next;
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void countsTheShapesThatItLists(String id) {
        Preset preset = id.equals("ifs") ? Fixtures.with(template(id), "points=5000") : template(id);
        if (Composition.of(preset).figure() instanceof VectorFigure drawing) {
            Shapes shapes = Shapes.of(preset);
            assertThat(drawing.count()).isEqualTo(shapes.segments.size() + shapes.dots.size() + shapes.polygons.size());
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void offersVectorsOnlyForDrawingsAndSaysWhichKeyIsItsDepth(String id) {
        Preset preset = template(id);

        assertThat(preset.family().capabilities().contains(Capability.VECTORS))
                .isEqualTo(preset.figure() instanceof VectorFigure);
        assertThat(preset.parameters())
                .allMatch(key -> key.name().equals("depth") == (key.role() == Parameter.Role.DEPTH));
    }

    static Stream<Arguments> ends() {
        return Families.all().stream()
                .flatMap(family -> family.allParameters().stream()
                        .flatMap(parameter -> parameter.type() instanceof NumberType type
                                ? Stream.of(type.min(), type.max())
                                        .map(end -> Arguments.of(family.id(), parameter.key(), end))
                                : Stream.empty()));
    }

    /** The chaos game's upper end is a billion points, which take well over a minute with no optimising compiler. */
    @ParameterizedTest
    @MethodSource("ends")
    @Timeout(240)
    void drawsOrRefusesAtBothEndsOfEveryRange(String id, String key, double end) {
        Preset preset = template(id).with(key, end);
        // A quality is points for each pixel, and the highest is a million.
        int side = key.equals("figure.quality") ? 1 : 8;
        Throwable failure = catchThrowable(() -> Fixtures.pixels(preset, 3 * side, 2 * side));

        assertThat(failure == null || failure instanceof InputException)
                .as("%s", failure)
                .isTrue();
    }
}
