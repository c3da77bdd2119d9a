package fernery.family;

import fernery.compose.Composition;
import fernery.family.plant.PlantKeys;
import fernery.geometry.ExactPoint;
import fernery.geometry.Point;
import fernery.model.ExactPointType;
import fernery.model.Framing;
import fernery.model.MagnitudeType;
import fernery.model.NumberType;
import fernery.model.NumbersType;
import fernery.model.Parameter;
import fernery.model.PolygonType;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Type;
import fernery.model.Types;
import fernery.model.VectorType;
import fernery.model.View;
import fernery.text.Decimal;
import fernery.text.InputException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The changes that a user might make to one key's control, the likeliest to be quick and visible first. */
final class OtherValues {
    private OtherValues() {}

    /** Returns copies of the preset that are valid and have another value for the key. */
    static Stream<Preset> of(Preset preset, Parameter<?> key) {
        return plain(preset, key).stream()
                .flatMap(value -> InputException.attempt(() -> preset.with(key.key(), value)).stream())
                .filter(other -> !other.settings().agreeOn(key, preset.settings()))
                .filter(other -> key.presence() == Parameter.Presence.OPTIONAL
                        || !other.get(key).equals(preset.get(key)))
                .map(other -> other.with(other.settings().copying(preset.outdatedBy(other.settings()), Settings.NONE)))
                .flatMap(other -> InputException.attempt(other::checked).stream());
    }

    private static List<?> plain(Preset preset, Parameter<?> key) {
        Type<?> type = key.type();
        Object now = preset.get(key);
        if (type instanceof NumberType number) {
            return numbers(number, (Double) now);
        } else if (type instanceof MagnitudeType) {
            return List.of(((Decimal) now).times(0.7).toString());
        } else if (type instanceof Types.Flag) {
            return List.of(!(Boolean) now);
        } else if (type instanceof Types.Choice choice) {
            return choice.options();
        } else if (type instanceof Types.Color || type instanceof Types.Swatches) {
            return List.of("#e01fc8");
        } else if (type instanceof Types.Pair
                || type instanceof ExactPointType
                || type instanceof Types.ComplexNumber) {
            return points(preset, key);
        } else if (type instanceof VectorType) {
            return List.of(List.of(1.0, 0.0, 0.3));
        } else if (type instanceof NumbersType numbers) {
            return numbers.labels().isEmpty()
                    ? List.of(List.of(0.1, 3.0))
                    : List.of(List.of(0.5, 0.2, -0.1, 0.4, 0.3, 0.2));
        } else if (type instanceof PolygonType) {
            return List.of("(0, 0) (1, 0.2) (0.4, 0.7)");
        } else if (type instanceof Types.Maps) {
            return List.of(List.of("scale 0.6", "rotate 40, scale 0.6, shift 1 0"));
        }
        return code(preset, key);
    }

    /** Returns numbers that the slider reaches. The first is lower than the present one, as less is quicker to draw. */
    private static List<Double> numbers(NumberType type, double now) {
        return DoubleStream.of(
                        0.7 * now,
                        type.between(type.low(), type.high(), 0.37),
                        type.low(),
                        type.between(type.low(), type.high(), 0.1),
                        type.high(),
                        now + 1,
                        now + 3)
                .mapToObj(value -> type.whole() ? Math.floor(value) : value)
                .toList();
    }

    private static List<?> points(Preset preset, Parameter<?> key) {
        if (key.type() instanceof ExactPointType && preset.isDeep()) {
            View view = Framing.explicitView(preset.settings()).orElseThrow();
            ExactPoint center = view.exactCenter();
            return List.of(List.of(center.x().plus(view.exactWidth().times(0.2)), center.y()));
        } else if (key.hasKeyOf(Style.MOON)) {
            Point corner = Composition.of(preset, new Size(3, 4)).viewport().toFigure(0.2, 0.2);
            return List.of(List.of(0.0, 0.0), List.of(corner.x(), corner.y()));
        }
        return List.of(List.of(0.3, 0.4), List.of(0.0, 0.1));
    }

    private static List<?> code(Preset preset, Parameter<?> key) {
        boolean plant = preset.family().id().equals("plant");
        return switch (key.name()) {
            case "title" -> List.of("WMWMW");
            case "axiom" -> List.of("F+F-F", preset.get(key) + "-" + preset.get(key));
            case "rules" ->
                List.of(
                        List.of(plant ? "A -> F" : "F -> F+F-F"),
                        ((List<?>) preset.get(key))
                                .stream().map(rule -> rule + "+").toList());
            case "interpretation" -> List.of(List.of("F(x) -> F(x) @O(x)", "F -> F @O(2)", "g(x) -> @O(1)"));
            case "decomposition" ->
                List.of(preset.get(PlantKeys.RULES).stream()
                        .map(rule -> rule.replaceFirst("->.*", "-> @O(2)"))
                        .toList());
            case "constants" ->
                List.of(Stream.concat(
                                ((List<?>) preset.get(key)).stream().map(line -> line + " * 0.8"),
                                Stream.of("added = 1"))
                        .toList());
            case "ignore" -> List.of("", "0 1 I");
            case "draw" -> List.of("FG+-", "FGXYf");
            case "move" -> List.of("", "f+-");
            case "formula" -> List.of("z^3 - z + c", "z^3 - z + 2");
            case "matrix", "times" -> List.of(List.of("11", "01"));
            case "maps" ->
                List.of(((List<?>) preset.get(key)).stream().map(map -> "swirl").toList());
            case "final" -> List.of("swirl");
            default -> throw new AssertionError("no other value is known for " + key.key());
        };
    }
}
