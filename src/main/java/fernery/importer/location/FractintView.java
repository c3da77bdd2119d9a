package fernery.importer.location;

import fernery.importer.format.Report;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.text.Decimal;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the view of a Fractint parameter set, from {@code center-mag=} or {@code corners=}. */
final class FractintView {
    /** The width of Fractint's screen divided by its height. */
    private static final double ASPECT = 4.0 / 3;

    private FractintView() {}

    static Optional<Location> read(Tokens keys, Report report) {
        // With no value, these keys only choose how the view is shown in menus.
        keys.ignore(List.of(Token.neutral("center-mag|corners", "")));
        return keys.take("center-mag", "corners")
                .filter(view -> !view.value.isEmpty())
                .map(view -> view.name.equalsIgnoreCase("corners")
                        ? corners(view, report)
                        : centerAndMagnification(view, report));
    }

    /**
     * Reads x/y/magnification, which may be followed by a stretch, a rotation and a skew. The height is
     * 2/magnification.
     */
    private static Location centerAndMagnification(Token view, Report report) {
        List<Decimal> n = numbers(view, List.of(3, 4, 5, 6));
        double stretch = n.size() > 3 && n.get(3).doubleValue() != 0 ? n.get(3).doubleValue() : 1;
        noteDistortion(stretch, n.size() > 5 ? n.get(5).doubleValue() : 0, view, report);
        Decimal width = Location.perZoom(Decimal.of(2 * ASPECT), n.get(2), view);
        return new Location(
                n.get(0), n.get(1), width, ASPECT, n.size() > 4 ? n.get(4).doubleValue() : 0);
    }

    /**
     * Reads xmin/xmax/ymin/ymax. The top left corner is (xmin, ymax) and the bottom right (xmax, ymin). Two more
     * numbers give the bottom left corner of a turned view.
     */
    private static Location corners(Token view, Report report) {
        List<Decimal> n = numbers(view, List.of(4, 6));
        Decimal left = n.get(n.size() > 4 ? 4 : 0);
        Decimal bottom = n.get(n.size() > 4 ? 5 : 2);
        List<Decimal> edges = List.of(
                n.get(1).minus(left),
                n.get(2).minus(bottom),
                n.get(0).minus(left),
                n.get(3).minus(bottom));
        // Scale the edges to about 1, since those of a deep view are too short for doubles.
        double octave = edges.stream()
                .filter(edge -> !edge.equals(Decimal.ZERO))
                .mapToDouble(edge -> Decimal.of(edge.exact().abs()).log2())
                .max()
                .orElse(0);
        double[] e =
                edges.stream().mapToDouble(edge -> edge.scalb((int) -octave)).toArray();
        double across = Math.hypot(e[0], e[1]);
        double up = (e[0] * e[3] - e[1] * e[2]) / across;
        if (!(Math.abs(up) > 1e-6 * across && Math.abs(up) < 1e6 * across)) {
            throw view.fault("must enclose an area");
        }
        noteDistortion(
                ASPECT * up / across,
                Math.toDegrees(Math.atan((e[0] * e[2] + e[1] * e[3]) / (across * up))),
                view,
                report);
        return new Location(
                n.get(0).plus(n.get(1)).times(0.5),
                n.get(2).plus(n.get(3)).times(0.5),
                Decimal.of(Decimal.ofLog2((int) octave).times(across).exact().round(new MathContext(12))),
                Numbers.roundToPlaces(across / Math.abs(up), 12),
                Numbers.roundToPlaces(-Math.toDegrees(Math.atan2(e[1], e[0])), 6));
    }

    private static void noteDistortion(double stretch, double skewDegrees, Token view, Report report) {
        if (Math.abs(stretch - 1) > 0.01 || Math.abs(skewDegrees) > 0.5) {
            report.notice("its " + view.name + " stretches, mirrors or skews the picture, which is not imported");
        }
    }

    private static List<Decimal> numbers(Token view, List<Integer> counts) {
        List<Decimal> numbers = Stream.of(view.value.split("/", -1))
                .map(word -> Decimal.parse(word)
                        .orElseThrow(() -> view.fault("has " + Spelling.quote(word) + ", which is not a number")))
                .toList();
        if (!counts.contains(numbers.size())) {
            throw view.fault("cannot have " + numbers.size() + " numbers");
        }
        return numbers;
    }
}
