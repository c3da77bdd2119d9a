package fernery.importer.location;

import fernery.formula.Complex;
import fernery.importer.format.Report;
import fernery.importer.format.Token;
import fernery.importer.formula.FormulaPresets;
import fernery.model.Limits;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.ViewKeys;
import fernery.text.Decimal;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A view of the complex plane, with the imaginary axis pointing up.
 *
 * @param aspect the width of the part that must be in view, divided by its height
 * @param rotation how far the figure is turned counter-clockwise, in degrees
 */
record Location(Decimal re, Decimal im, Decimal width, double aspect, double rotation) {
    /** The height of the view at zoom 1, in Kalles Fraktaler and the programs that follow it. */
    static final Decimal HEIGHT = Decimal.of(4);

    /** Returns a square view whose side is 4 divided by the zoom. */
    static Location zoomed(Decimal re, Decimal im, Token zoom, double rotation) {
        return new Location(re, im, perZoom(HEIGHT, zoom.decimal(), zoom), 1, rotation);
    }

    /** Divides a size by a zoom, after checking that the zoom is within the limits. */
    static Decimal perZoom(Decimal size, Decimal zoom, Token source) {
        if (zoom.compareTo(Decimal.of(0.001)) < 0 || zoom.compareTo(Limits.DEEP_ZOOM) > 0) {
            throw source.fault("must be from 0.001 to " + Limits.DEEP_ZOOM + ", not " + zoom.readable(6));
        }
        return Decimal.of(size.exact().divide(zoom.exact(), MathContext.DECIMAL64));
    }

    /** Returns the view with the centre's imaginary part negated. */
    Location conjugate() {
        return new Location(re, Decimal.ZERO.minus(im), width, aspect, rotation);
    }

    /**
     * Returns a preset with this view.
     *
     * @param tooDeep makes the error for a formula that cannot be drawn at this zoom, from the end of its message
     */
    Preset framing(Preset preset, Function<String, RuntimeException> tooDeep) {
        if (!preset.zoomsDeep() && width.compareTo(HEIGHT.times(1 / Limits.ZOOM)) < 0) {
            throw tooDeep.apply("; past a zoom of 1e12 only the Mandelbrot set, z^2 + c from 0, can be drawn");
        }
        List<Decimal> center = List.of(re, im);
        double turn = Math.IEEEremainder(rotation, 360);
        return (turn == 0 ? preset : preset.with(ViewKeys.ROTATION, turn))
                .with("view.center", center)
                .with("view.anchor", center)
                .with("view.width", width)
                .with("view.aspect", aspect);
    }

    /** Returns a preset of a formula's parameter plane, whose detail follows the zoom. */
    static Preset parameterPlane(String name, String formula) {
        Preset preset = FormulaPresets.mandelbrot(formula, Complex.ZERO).with(ViewKeys.DETAIL, "auto");
        return preset.with(new Metadata(
                name, "", "", preset.zoomsDeep() ? List.of("imported", "mandelbrot") : List.of("imported")));
    }

    /** Returns a preset with the iteration limit that a token gives, or the most that it may have. */
    static Preset withIterations(Preset preset, Optional<Token> given, double fallback, Report report) {
        double count = given.map(token -> Numbers.parseTyped(token.value, true).orElse(0))
                .orElse(fallback);
        double most = preset.zoomsDeep() ? Limits.DEEP_ITERATIONS : Limits.ITERATIONS;
        if (count < 1) {
            throw given.orElseThrow().fault("must be a count, not " + Spelling.quote(given.orElseThrow().value));
        } else if (count > most) {
            report.notice("its " + Numbers.count(count) + " iterations are past the limit, so it gets "
                    + Numbers.count(most));
        }
        return preset.with("depth", Math.min(most, count));
    }
}
