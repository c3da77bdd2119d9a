package fernery.render.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Shapes;
import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.figure.FacetPen;
import fernery.figure.Vertex;
import fernery.geometry.Affine;
import fernery.geometry.Point;
import fernery.geometry.Vector3;
import fernery.model.Size;
import fernery.model.Viewport;
import fernery.render.raster.Layer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FacetRasterTest {
    private static final Viewport VIEW = Composition.of(
                    Fixtures.preset("koch-island", "view.center=[0, 0]", "view.width=20", "view.aspect=1"),
                    new Size(20, 20))
            .viewport();

    private static Vertex corner(double x, double y, double z, float red) {
        Vertex vertex = new Vertex().at(new Vector3(x, y, z));
        vertex.red = red;
        return vertex;
    }

    private static int[] painted(Consumer<FacetPen> drawing) {
        DepthBuffer buffer = new DepthBuffer(20, 0, 20, 3);
        drawing.accept(new FacetRaster(VIEW, buffer));
        Layer layer = new Layer(20, 0, 20);
        buffer.resolve(layer);
        int[] pixels = new int[400];
        layer.flush(pixels, 0);
        layer.release();
        return pixels;
    }

    @Property(seed = "34", tries = 200)
    void aSpeckCoversWhatItsTwoTrianglesDoAndThatIsItsArea(@ForAll long seed) {
        Random random = new Random(seed);
        Vertex[] corners = IntStream.range(0, 4)
                .mapToObj(quarter ->
                        Affine.rotation(90 * quarter + random.nextDouble(80)).apply(new Point(9, 0)))
                .map(at -> corner(at.x(), at.y(), 0, 200))
                .toArray(Vertex[]::new);
        int[] speck = painted(pen -> pen.speck(corners[0], corners[1], corners[2], corners[3]));

        assertThat(speck).isEqualTo(painted(pen -> pen.facet(corners[0], corners[1], corners[2], corners[3])));
        assertThat(IntStream.of(speck).map(Colors::alpha).sum() / 255.0)
                .isCloseTo(
                        Shapes.area(Stream.of(corners)
                                .map(at -> new Point(at.x, at.y))
                                .toList()),
                        within(2.5));
    }

    /** Drawn from near to far, most of them are skipped as hidden; from far to near, none is. */
    @Property(seed = "35", tries = 50)
    void theOrderOfFacetsDoesNotMatter(@ForAll long seed) {
        Random random = new Random(seed);
        List<Consumer<FacetPen>> facets = new ArrayList<>();
        for (int depth = 0; depth < 150; depth++) {
            double x = random.nextDouble(-12, 10);
            double y = random.nextDouble(-12, 10);
            double side = random.nextDouble(0.2, 6);
            Vertex[] corners = {
                corner(x, y, depth, depth), corner(x + side, y + side / 3, depth + 0.9, depth),
                corner(x + side / 4, y + side, depth, depth), corner(x + side, y + side, depth + 0.5, 255)
            };
            facets.add(pen -> pen.grid(corners, 1, 1));
        }
        int[] farToNear = painted(pen -> facets.forEach(facet -> facet.accept(pen)));

        Collections.reverse(facets);

        assertThat(painted(pen -> facets.forEach(facet -> facet.accept(pen)))).isEqualTo(farToNear);
    }

    @Test
    void crossingFacetsEachShowWhereTheyAreNearer() {
        int[] pixels = painted(pen -> IntStream.of(-1, 1)
                .forEach(side -> pen.facet(
                        corner(-10, -10, -side, 100 + 50 * side), corner(10, -10, side, 100 + 50 * side),
                        corner(10, 10, side, 100 + 50 * side), corner(-10, 10, -side, 100 + 50 * side))));
        for (int i = 0; i < pixels.length; i++) {
            assertThat(pixels[i]).isEqualTo(Colors.BLACK | (i % 20 < 10 ? 50 : 150) << 16);
        }
    }
}
