package fernery.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.family.flame.FlameMap;
import fernery.family.flame.Genome;
import fernery.family.ifs.Ifs;
import fernery.geometry.Affine;
import fernery.geometry.AffineBlend;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.WeightedMap;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MapBlendTest {
    private static Settings between(Preset from, Preset to, double fraction) {
        return from.family().blend(from.settings(), to.settings()).orElseThrow().at(fraction, from.settings(), true);
    }

    private static Preset ifs(String... maps) {
        return Fixtures.figure("ifs", "maps = [" + String.join(", ", maps) + "]");
    }

    @Test
    void aHalfTurnKeepsItsSizeWherePlainNumbersWouldCollapse() {
        Affine half = Affine.scale(0.5, 0.5);

        Affine middle = new AffineBlend(half, half.then(Affine.rotation(180))).at(0.5);

        assertThat(middle.determinant()).isCloseTo(0.25, within(1e-12));
        assertThat(middle.a()).isCloseTo(0, within(1e-12));
    }

    @Property(seed = "5", tries = 300)
    void aBlendHitsItsEndsAndNeitherCollapsesNorStretchesMore(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Affine> any = () -> new Affine(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), 1, 2);
        Affine from = any.get();
        Affine other = any.get();
        Affine to = from.determinant() * other.determinant() > 0
                ? other
                : Affine.scale(1, -1).then(other);
        AffineBlend blend = new AffineBlend(from, to);
        Affine between = blend.at(random.nextDouble());

        assertThat(AffineBlend.distance(blend.at(0), from) + AffineBlend.distance(blend.at(1), to))
                .isLessThan(1e-9);
        assertThat(between.stretch()).isLessThan(Math.max(from.stretch(), to.stretch()) + 1e-9);
        assertThat(Math.abs(between.determinant()))
                .isGreaterThan(Math.min(Math.abs(from.determinant()), Math.abs(to.determinant()))
                        - 0.02 * Math.pow(between.stretch(), 2));
    }

    @Test
    void theSameMapsInAnotherOrderArePairedWithThemselves() {
        String[] maps = {"[0.5, 0, 0, 0.5, 0, 0]", "[0.5, 0, 0, 0.5, 0.5, 0]", "[0.5, 0, 0, 0.5, 0, 0.5]"};
        Preset from = ifs(maps);

        List<WeightedMap> blended =
                between(from, ifs(maps[2], maps[0], maps[1]), 0.5).get(Ifs.MAPS);

        assertThat(blended)
                .zipSatisfy(
                        from.get(Ifs.MAPS),
                        (map, own) -> assertThat(AffineBlend.distance(map.map(), own.map()))
                                .isLessThan(1e-6));
    }

    @Test
    void anExtraMapFadesInByWeight() {
        String three = "[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0], [0.5, 0, 0, 0.5, 0, 0.5]";

        List<WeightedMap> blended = between(ifs(three), ifs(three, "[0.5, 0, 0, 0.5, 0.5, 0.5]"), 0.2)
                .get(Ifs.MAPS);

        assertThat(blended).hasSize(4);
        assertThat(blended.get(3).weightOrArea()).isCloseTo(0.2 / 4, within(1e-12));
    }

    @Test
    void aFlamesVariationsAreBlendedByTheirAmounts() {
        Preset from = Fixtures.figure("flame", "maps = [\"linear\"]\n[map-1]\naffine = [0.5, 0, 0, 0.5, 0, 0]");
        Preset to = Fixtures.figure("flame", "maps = [\"swirl\"]\n[map-1]\naffine = [0.5, 0, 0, 0.5, 1, 0]\nswirl = 2");

        FlameMap map = Genome.of(between(from, to, 0.25)).get(0);

        assertThat(map.names()).isEqualTo("linear swirl");
        assertThat(map.terms()).extracting(FlameMap.Term::amount).containsExactly(0.75, 0.5);
        assertThat(map.affine().e()).isEqualTo(0.25);
    }
}
