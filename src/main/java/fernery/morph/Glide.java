package fernery.morph;

import fernery.color.ColorBlend;
import fernery.color.Ramp;
import fernery.family.complex.ComplexPlane;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Shading;
import fernery.model.Style;
import fernery.model.Types;
import fernery.model.ViewKeys;
import fernery.model.Wind;
import java.util.List;
import java.util.stream.IntStream;

/** Interpolates the numbers and colours of two presets of one family. The view's position is left to a camera. */
record Glide(Preset from, Preset to) {
    /** The number of colours to which two palettes of different lengths are resampled. */
    private static final int RESAMPLED = 256;

    /** The keys that a frame between two presets does not take from them. */
    private static final List<Parameter<?>> DROPPED =
            List.of(Style.TITLE, Style.TITLE_PLATE, Style.CAPTION, Style.TEXT_COLOR, Shading.SAMPLING);

    /** Returns whether two presets show one figure, apart from numbers that can glide and from how it is styled. */
    static boolean connects(Preset from, Preset to) {
        if (!from.family().equals(to.family())) {
            return false;
        }
        Glide glide = new Glide(from, to);
        return from.parameters().stream()
                .filter(glide::definesFigure)
                .allMatch(key -> glide.glides(key) || isSame(from.get(key), to.get(key)));
    }

    private static boolean isSame(Object one, Object other) {
        return one.equals(other)
                || (one instanceof String text
                        && text.replace(" ", "").equals(other.toString().replace(" ", "")));
    }

    private boolean definesFigure(Parameter<?> key) {
        return from.family().isField()
                ? key.hasKeyOf(ComplexPlane.FORMULA) || key.hasKeyOf(ComplexPlane.PLANE)
                : !List.of("style", "view", "wind").contains(key.section());
    }

    private boolean glides(Parameter<?> key) {
        boolean grows = key.role() != Parameter.Role.OTHER;
        boolean jumps = (key.type() instanceof NumberType number && number.whole())
                || from.family().changesAbruptly(key);
        boolean inBoth = key.presence() != Parameter.Presence.OPTIONAL
                || from.settings().has(key) == to.settings().has(key);
        // A field's colours may flash from one iteration to the next, so its depth is dissolved instead.
        return grows
                ? !from.family().isField()
                : (key.type().isAnimatable() || key.type() instanceof Types.Color)
                        && inBoth
                        && !jumps
                        && !ViewKeys.isPositionKey(key)
                        && !Style.ARRANGEMENT.contains(key);
    }

    /**
     * Returns one end's settings with the numbers and colours of a fraction of the way, and with a fitted view. Keys
     * that cannot glide keep that end's values.
     */
    Settings at(double fraction, boolean ofStart, List<Parameter<?>> keys) {
        Preset own = ofStart ? from : to;
        Settings settings = ViewKeys.fitted(own.settings()).copying(DROPPED, Settings.NONE);
        for (Parameter<?> key : keys) {
            if (glides(key)
                    && !DROPPED.contains(key)
                    && (from.settings().has(key) || to.settings().has(key))) {
                settings = with(settings, key, fraction);
            }
        }
        return withColors(settings, fraction, own);
    }

    private <T> Settings with(Settings settings, Parameter<T> key, double fraction) {
        T start = from.get(key);
        T end = to.get(key);
        if (key.type() instanceof Types.Color type) {
            Parameter<Integer> color = key.as(type);
            return settings.with(color, new ColorBlend(from.get(color), to.get(color)).at(fraction));
        }
        double period = key.isAngle() ? 360 : key.hasKeyOf(Wind.PHASE) ? 1 : 0;
        if (period > 0
                && start instanceof Double first
                && end instanceof Double last
                && Math.abs(last - first) > period / 2) {
            double value = first + fraction * Math.IEEEremainder(last - first, period);
            return settings.withPlain(key, value - period * Math.floor(value / period));
        }
        return settings.with(key, key.type().between(start, end, fraction));
    }

    private Settings withColors(Settings settings, double fraction, Preset own) {
        Ramp start = Style.ramp(from.settings());
        Ramp end = Style.ramp(to.settings());
        if (start.palette().colors().size() == end.palette().colors().size()) {
            return Style.withPalette(
                            settings,
                            ColorBlend.palette(
                                    start.palette().colors(), end.palette().colors(), fraction))
                    .with(
                            Style.COLOR_OFFSET,
                            start.offset() + fraction * Math.IEEEremainder(end.offset() - start.offset(), 1));
        }
        // Where each colour paints a part of the figure, a resampled palette would give the parts other colours.
        if (!own.family().colorRoles(own.settings()).isEmpty()) {
            return settings;
        }
        boolean cyclic =
                own.honours(Shading.MAPPING) && own.get(Shading.MAPPING).equals("cyclic");
        return Style.withPalette(
                settings, ColorBlend.palette(resampled(start, cyclic), resampled(end, cyclic), fraction));
    }

    private static List<Integer> resampled(Ramp ramp, boolean cyclic) {
        return IntStream.range(0, RESAMPLED)
                .mapToObj(i -> cyclic ? ramp.cyclic((double) i / RESAMPLED) : ramp.at(i / (RESAMPLED - 1.0)))
                .toList();
    }
}
