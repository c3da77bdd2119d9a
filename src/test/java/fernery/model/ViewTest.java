package fernery.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.geometry.Point;
import fernery.library.PresetWriter;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ViewTest {
    /** A wheel's turn at a place, or a drag from it. Places are shares of the picture's sides. */
    record Gesture(boolean zooms, Point from, Point to, double factor) {}

    private static Arbitrary<Double> between(double low, double high) {
        return Arbitraries.doubles().between(low, high).ofScale(3);
    }

    @Provide
    Arbitrary<List<Gesture>> gestures() {
        Arbitrary<Point> place =
                Combinators.combine(between(0, 1), between(0, 1)).as(Point::new);
        return Combinators.combine(Arbitraries.of(true, false), place, place, between(0.3, 5))
                .as(Gesture::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    /** Any of the view's keys in any mixture, as written or as a frame of any animation. */
    @Provide
    Arbitrary<Preset> views() {
        Arbitrary<Set<String>> keys = Arbitraries.subsetOf(
                "view.center=0.3,-0.2",
                "view.width=2.5",
                "view.aspect=0.6",
                "view.rotation=33",
                "view.zoom=7",
                "view.anchor=-0.4,0.1",
                "view.fit-at=3",
                "style.title=Title");
        Arbitrary<String> ids = Arbitraries.of("koch-island", "h-tree", "seahorse-valley", "mandelbrot", "acacia");
        return Combinators.combine(ids, keys, Arbitraries.integers().between(0, 9), between(0, 1))
                .as((id, assignments, choice, time) -> {
                    Preset preset = Fixtures.preset(id, assignments.toArray(String[]::new));
                    List<Animation> all = preset.animations();
                    return choice < all.size() ? preset.at(all.get(choice), time) : preset;
                });
    }

    @Provide
    Arbitrary<Size> sizes() {
        Arbitrary<Integer> side = Arbitraries.integers().between(100, 2000);
        return Combinators.combine(side, side).as(Size::new);
    }

    @Property(seed = "12", tries = 400)
    void thePointUnderThePointerStaysPut(
            @ForAll("views") Preset start, @ForAll("sizes") Size size, @ForAll("gestures") List<Gesture> gestures) {
        Preset preset = start;
        for (Gesture gesture : gestures) {
            Composition before = Composition.of(preset, size);
            Viewport viewport = before.viewport();
            Point from =
                    new Point(gesture.from().x() * size.width(), gesture.from().y() * size.height());
            Point to = gesture.zooms()
                    ? from
                    : new Point(gesture.to().x() * size.width(), gesture.to().y() * size.height());
            Point under = viewport.toFigure(from.x(), from.y());
            double factor = Math.min(
                    gesture.factor(),
                    viewport.width()
                            / before.framing()
                                    .summary(new Size(1, 1))
                                    .narrowest(under)
                                    .doubleValue());
            Viewport moved = gesture.zooms()
                    ? viewport.zoomedAt(from, factor)
                    : viewport.dragged(to.x() - from.x(), to.y() - from.y());

            // Through the keys and their text, as a saved preset goes.
            preset = Fixtures.toml(
                    PresetWriter.toml(preset.with(ViewKeys.showing(preset.settings(), moved, viewport.toExact(from)))));

            Viewport after = Composition.of(preset, size).viewport();
            double lastDigits = 8 * Math.ulp(under.distance(Point.ORIGIN)) / after.pixel();
            assertThat(after.toPixel(under).distance(to)).isLessThan(1e-6 + lastDigits);
            assertThat(viewport.width() / after.width()).isCloseTo(gesture.zooms() ? factor : 1, within(1e-9));
            assertThat(Framing.explicit(preset.settings(), size)).contains(after);
        }
    }
}
