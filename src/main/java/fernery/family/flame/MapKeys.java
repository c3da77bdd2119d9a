package fernery.family.flame;

import fernery.geometry.Affine;
import fernery.model.NumberType;
import fernery.model.NumbersType;
import fernery.model.Parameter;
import fernery.model.Scale;
import fernery.model.Settings;
import fernery.model.Type;
import fernery.model.UnusedKeys;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The parameters of one map of a flame, which have their own section in a preset, such as {@code [map-2]}. */
public final class MapKeys {
    public static final String FINAL = "final";

    /** Roughly the memory that the keys of one map take. */
    static final long BYTES = 4096;

    private static final double LARGEST = 1e12;
    private static final NumberType ANY = NumberType.real(-LARGEST, LARGEST);
    private static final NumbersType COEFFICIENTS = new NumbersType(ANY, List.of("a", "b", "c", "d", "e", "f"));
    private static final List<Double> IDENTITY = numbers(Affine.IDENTITY);

    /** The variations that give a random point, whatever point they are given. */
    private static final Set<String> RANDOM_SHAPES = Set.of("arch", "blur", "blur3d", "gaussian-blur", "pie", "square");

    public final String section;
    public final Parameter<List<Double>> affine;

    /** The parameters of each variation: first its amount, then its settings. */
    public final Map<Variation, List<Parameter<Double>>> variations = new LinkedHashMap<>();

    private final Parameter<Double> weight;
    private final Parameter<Double> color;
    private final Parameter<Double> speed;
    private final Parameter<Double> opacity;
    private final Parameter<Double> spin;
    private final Parameter<List<Double>> post;
    private final Parameter<List<Double>> chaos;

    /** Creates the parameters for a map. {@code names} lists its variations, separated by spaces, commas or pluses. */
    MapKeys(String section, String names) {
        this.section = section;
        affine = key("affine", COEFFICIENTS, IDENTITY, "x' = ax + by + e and y' = cx + dy + f, before the variations");
        weight = key(
                "weight",
                NumberType.real(0, LARGEST).slider(0, 100).sliderScaled(Scale.COUNT),
                1.0,
                "How often it is picked");
        color = key("color", ANY.slider(0, 1), 0.0, "The place in the palette that it draws points toward");
        speed = key(
                "color-speed", ANY.slider(0, 1), isFinal() ? 0 : 0.5, "The share of the way there that a point goes");
        opacity = key(
                "opacity",
                NumberType.real(0, 1),
                1.0,
                isFinal() ? "The share of the points that it takes" : "How much its points show");
        spin = key(
                "spin",
                NumberType.whole(-100, 100).slider(-3, 3),
                isFinal() ? 0 : 1.0,
                "Turns that it makes while the flame spins once");
        post = key("post", COEFFICIENTS, IDENTITY, "A second affine map, after the variations");
        chaos = key(
                "chaos",
                new NumbersType(NumberType.real(0, LARGEST), List.of()),
                List.of(),
                "After it, these multiply the maps' weights, in order");
        for (String name : names.split("[\\s,+]+", -1)) {
            if (!name.isEmpty()) {
                add(Variation.named(name));
            }
        }
    }

    /** Returns the section name for a zero-based map index: {@code map-1} for index 0. */
    public static String section(int map) {
        return "map-" + (map + 1);
    }

    private <T> Parameter<T> key(String name, Type<T> type, T fallback, String help) {
        return Parameter.of(section + "." + name, type, fallback, help);
    }

    private void add(Variation variation) {
        List<Parameter<Double>> keys =
                new ArrayList<>(List.of(key(variation.name(), ANY.slider(-1, 2), 1.0, "The amount of this variation")));
        for (Variation.Setting setting : variation.settings()) {
            double reach = Math.max(1, 2 * Math.abs(setting.presetDefault()));
            keys.add(key(
                    variation.keyOf(setting),
                    ANY.slider(-reach, reach),
                    setting.presetDefault(),
                    "A number in the formula of " + variation.name()));
        }
        if (variations.put(variation, keys) != null) {
            throw new InputException(Spelling.quote(variation.name()) + " is named twice; to use it again, write "
                    + variation.name() + "-2");
        }
    }

    public boolean isFinal() {
        return section.equals(FINAL);
    }

    List<Parameter<?>> all() {
        List<Parameter<?>> all = new ArrayList<>(List.of(affine));
        variations.values().forEach(all::addAll);
        all.addAll(List.of(weight, color, speed, opacity, spin, post, chaos));
        all.removeAll(isFinal() ? List.of(weight, chaos) : List.of());
        return all;
    }

    void markUnused(Settings settings, UnusedKeys unused) {
        unused.markIf(
                !isFinal() && settings.get(weight) == 0,
                "the map's weight is 0",
                all().stream().filter(key -> !key.hasKeyOf(weight)).toArray(Parameter<?>[]::new));
        unused.markIf(settings.get(speed) == 0, "the colour speed is 0", color);
        unused.markIf(
                variations.keySet().stream()
                        .filter(variation -> variation.stage() == Variation.Stage.SUM)
                        .allMatch(variation -> RANDOM_SHAPES.contains(variation.plainName())),
                "the map's variations ignore the point that they are given",
                affine,
                spin);
        variations.forEach((variation, keys) -> unused.markIf(
                settings.get(keys.get(0)) == 0,
                "the amount of " + variation.name() + " is 0",
                keys.stream().skip(1).toArray(Parameter<?>[]::new)));
    }

    FlameMap read(Settings settings) {
        List<FlameMap.Term> terms = new ArrayList<>();
        variations.forEach((variation, keys) -> terms.add(new FlameMap.Term(
                variation,
                settings.get(keys.get(0)),
                keys.stream().skip(1).map(settings::get).toList())));
        return new FlameMap(
                affine(settings.get(affine)),
                terms,
                affine(settings.get(post)),
                settings.get(weight),
                new FlameMap.Tint(settings.get(color), settings.get(speed), settings.get(opacity)),
                settings.get(spin),
                settings.get(chaos));
    }

    /** Converts a map to settings, omitting default values. The map must use only this object's variations. */
    Settings write(FlameMap map) {
        Settings settings = Settings.NONE
                .with(affine, numbers(map.affine()))
                .with(weight, map.weight())
                .with(color, map.tint().color())
                .with(speed, map.tint().speed())
                .with(opacity, map.tint().opacity())
                .with(spin, map.spin())
                .with(post, numbers(map.post()))
                .with(chaos, map.chaos());
        for (FlameMap.Term term : map.terms()) {
            List<Parameter<Double>> keys = Objects.requireNonNull(variations.get(term.variation()));
            for (int i = 0; i < keys.size(); i++) {
                settings = settings.with(
                        keys.get(i), i == 0 ? term.amount() : term.values().get(i - 1));
            }
        }
        Settings all = settings;
        return Settings.NONE.copying(
                all().stream()
                        .filter(key -> !key.fallback().equals(all.get(key)))
                        .toList(),
                all);
    }

    /** Returns the coefficients a to f of an affine map, with any negative zero changed to zero. */
    public static List<Double> numbers(Affine map) {
        return DoubleStream.of(map.a(), map.b(), map.c(), map.d(), map.e(), map.f())
                .mapToObj(number -> number + 0.0)
                .toList();
    }

    private static Affine affine(List<Double> n) {
        return new Affine(n.get(0), n.get(1), n.get(2), n.get(3), n.get(4), n.get(5));
    }
}
