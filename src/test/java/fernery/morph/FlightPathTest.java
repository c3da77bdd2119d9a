package fernery.morph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.geometry.Point;
import fernery.model.Framing;
import fernery.model.Size;
import fernery.model.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlightPathTest {
    private static final Size SQUARE = new Size(100, 100);

    /** Equation 9 of van Wijk and Nuij's paper, as it is printed, with ρ = √2. */
    @ParameterizedTest
    @CsvSource({"1, 1, 10, 0.5", "0.2, 3, 5, 0.3", "4, 0.01, 1, 0.8"})
    void followsThePublishedPath(double w0, double w1, double u1, double share) {
        double b0 = (w1 * w1 - w0 * w0 + 4 * u1 * u1) / (4 * w0 * u1);
        double b1 = (w1 * w1 - w0 * w0 - 4 * u1 * u1) / (4 * w1 * u1);
        double r0 = Math.log(-b0 + Math.sqrt(b0 * b0 + 1));
        double r = r0 + share * (Math.log(-b1 + Math.sqrt(b1 * b1 + 1)) - r0);

        View view = new FlightPath(new View(Point.ORIGIN, w0, 0), new View(new Point(u1, 0), w1, 0), SQUARE).at(share);

        assertThat(view.width()).isCloseTo(w0 * Math.cosh(r0) / Math.cosh(r), withinPercentage(1e-6));
        assertThat(view.center().x())
                .isCloseTo(w0 / 2 * (Math.cosh(r0) * Math.tanh(r) - Math.sinh(r0)), withinPercentage(1e-6));
    }

    @Test
    void zoomsEvenlyBetweenViewsOfOnePoint() {
        FlightPath path = new FlightPath(new View(Point.ORIGIN, 1024, 0), new View(Point.ORIGIN, 1, 0), SQUARE);

        assertThat(path.at(0.5).width()).isCloseTo(32, withinPercentage(1e-6));
        assertThat(path.octaves()).isCloseTo(10, within(1e-6));
    }

    @Test
    void movesInSmallStepsBetweenTheTwoDeepestViews() {
        View from =
                Framing.explicitView(Fixtures.preset("ammonite-bed").settings()).orElseThrow();
        View to =
                Framing.explicitView(Fixtures.preset("frost-flower").settings()).orElseThrow();
        FlightPath path = new FlightPath(from, to, SQUARE);
        int steps = 4 * (int) path.octaves();

        View before = from;
        double widest = 0;
        for (int step = 0; step <= steps + 1; step++) {
            View view = step > steps ? to : path.at((double) step / steps);
            assertThat(Math.abs(view.exactWidth().log2() - before.exactWidth().log2()))
                    .isLessThan(0.26);
            assertThat(before.offsetOf(view.exactCenter()).distance(Point.ORIGIN))
                    .isLessThan(0.2);
            widest = Math.max(widest, view.width());
            before = view;
        }
        assertThat(widest).isCloseTo(from.center().distance(to.center()), withinPercentage(1));
    }
}
