package fernery.family.flame;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.color.Palettes;
import fernery.figure.Figure;
import fernery.geometry.Affine;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Capability;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.MapBlend;
import fernery.model.Mutator;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import fernery.model.ViewKeys;
import fernery.model.WeightedMap;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The family of fractal flames. See Scott Draves and Erik Reckase, "The Fractal Flame Algorithm" (2003). */
public final class Flame implements Family {
    /** The highest quality, in points per pixel, of a motion preview. */
    private static final double PREVIEW_QUALITY = 5;

    /** The smoothing radius that keeps a motion preview from looking speckled, in the preview's larger pixels. */
    private static final double PREVIEW_SMOOTHING = 10;

    /** A motion preview's smoothing curve, which is steep enough to keep the detail where points are dense. */
    private static final double PREVIEW_CURVE = 0.6;

    @Override
    public String id() {
        return "flame";
    }

    @Override
    public String title() {
        return "Flames";
    }

    @Override
    public String about() {
        return "The chaos game is played with maps that bend the plane, and its points glow by the logarithm of their density.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return FlameKeys.ALL;
    }

    @Override
    public List<Parameter<?>> presetParameters(Settings settings) {
        return InputException.attempt(() -> Genome.keys(settings)).orElse(List.of()).stream()
                .flatMap(keys -> keys.all().stream())
                .toList();
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.FLAME);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(FlameKeys.DEPTH, FlameKeys.SYMMETRY, FlameKeys.BRIGHTNESS, FlameKeys.GAMMA, FlameKeys.QUALITY);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return FlameKeys.DEPTH;
    }

    @Override
    public Parameter<Double> workload(Settings settings) {
        return FlameKeys.QUALITY;
    }

    @Override
    public void check(Settings settings) {
        if (settings.get(FlameKeys.SAMPLES) > FlameKeys.mostSamples(settings)) {
            throw FlameKeys.SAMPLES.fault(
                    "can be at most " + FlameKeys.mostSamples(settings) + " with so much smoothing");
        }
        if (Genome.of(settings).maps().stream().allMatch(map -> map.weight() == 0)) {
            throw new InputException(MapKeys.section(0) + ".weight", "at least one map must have a weight above 0");
        }
    }

    @Override
    public List<Notice> notices(Settings settings) {
        Genome genome = Genome.withSpinAndSymmetry(settings);
        List<Notice> notices = new ArrayList<>();
        for (int i = 0; i < genome.maps().size(); i++) {
            List<Double> chaos = genome.get(i).chaos();
            String key = MapKeys.section(i) + ".chaos";
            if (genome.get(i).terms().isEmpty()) {
                notices.add(new Notice(
                        MapKeys.section(i) + ".affine",
                        "this map has no variation, so it sends every point to one place"));
            }
            if (chaos.size() > genome.maps().size()) {
                notices.add(new Notice(key, "it has more numbers than there are maps, and the rest are not used"));
            } else if (!chaos.isEmpty() && Arrays.stream(genome.weights(chaos)).sum() == 0) {
                notices.add(new Notice(key, "it leads to no map, so it is not used"));
            }
        }
        if (new ChaosGameFlame(settings).sample().isEmpty()) {
            notices.add(FlameKeys.MAPS.notice("the picture is empty, because every point is transparent or runs away"));
        }
        return notices;
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        unused.markFitIf(true);
        unused.markIf(!spins(settings), "no map spins", FlameKeys.SPIN);
        Genome.keys(settings).forEach(keys -> keys.markUnused(settings, unused));
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        return new ChaosGameFlame(settings);
    }

    @Override
    public List<Animation> animations(Settings settings) {
        double start = settings.get(FlameKeys.SPIN) % 360;
        Animation spin = new Animation(
                "spin",
                Timing.DEFAULT.lasting(20),
                Settings.NONE,
                List.of(Track.through(FlameKeys.SPIN, List.of(start, start + 360))));
        List<Animation> all = List.of(
                spin,
                Animations.grow(FlameKeys.DEPTH, 0, settings),
                Animations.iterate(FlameKeys.DEPTH, settings),
                Animations.colors(settings));
        return all.subList(spins(settings) ? 0 : 1, all.size());
    }

    /** Returns whether so many of a flame's points run away that {@link FlameKeys#RETRY} makes a visible difference. */
    public static boolean losesPoints(Settings settings) {
        return new FlameBatch(new ChaosGameFlame(settings), 0).lostShare() > 0.01;
    }

    private static boolean spins(Settings settings) {
        Genome genome = Genome.of(settings);
        return Stream.concat(genome.maps().stream(), genome.finalMap().stream()).anyMatch(map -> map.spin() != 0);
    }

    /** Takes the geometric mean of the preview's and the finished picture's numbers of points. */
    @Override
    public Settings draft(Settings settings) {
        double quality = settings.get(FlameKeys.QUALITY);
        return quality < 8 * PREVIEW_QUALITY
                ? settings
                : settings.without(FlameKeys.SAMPLES)
                        .with(FlameKeys.QUALITY, Math.rint(Math.sqrt(quality * PREVIEW_QUALITY)));
    }

    @Override
    public Settings motionPreview(Settings settings) {
        Settings plain = settings.get(FlameKeys.SAMPLES) > 1 ? settings.without(FlameKeys.SAMPLES) : settings;
        return settings.get(FlameKeys.QUALITY) <= PREVIEW_QUALITY
                ? plain
                : plain.with(FlameKeys.QUALITY, PREVIEW_QUALITY)
                        .with(FlameKeys.SMOOTHING, PREVIEW_SMOOTHING)
                        .with(FlameKeys.CURVE, PREVIEW_CURVE);
    }

    @Override
    public Optional<MapBlend> blend(Settings from, Settings to) {
        return GenomeBlend.of(from, to);
    }

    @Override
    public Settings inked(Settings settings) {
        return settings.with(Style.PALETTE, Palette.of(List.of(Colors.BLACK)));
    }

    @Override
    public Set<String> convertsFrom() {
        return Set.of("ifs");
    }

    /** Converts an IFS preset to a flame, in which each map has only the linear variation and has its own colour. */
    @Override
    public Settings converted(Preset other) {
        List<WeightedMap> maps = new Types.Maps().read(other.settings().plain(other.parameter("maps")));
        Genome genome = new Genome(
                IntStream.range(0, maps.size())
                        .mapToObj(i -> FlameMap.linear(
                                FlameMap.flipped(maps.get(i).map()),
                                maps.get(i).weightOrArea(),
                                new FlameMap.Tint(i / Math.max(1.0, maps.size() - 1), 0.5, 1),
                                1))
                        .toList(),
                Optional.empty());
        Settings look = Settings.NONE.copying(
                List.of(Style.BACKGROUND, Style.PALETTE, Style.COLORS, Style.SHUFFLE, Style.REVERSE, ViewKeys.ROTATION),
                other.settings());
        Settings flame = genome.writeTo(look);
        return Mutations.exposed(flame, new ChaosGameFlame(flame).sample());
    }

    @Override
    public Settings template() {
        FlameMap petals = FlameMap.linear(
                        Affine.scale(0.8, 0.8).then(Affine.shift(0.45, 0)), 1, new FlameMap.Tint(0, 0.5, 1), 1)
                .withTerms(List.of(new FlameMap.Term(Variation.named("julian"), 1, List.of(5.0, -1.0))));
        FlameMap curls = FlameMap.linear(
                Affine.rotation(30).then(Affine.scale(0.7, 0.7)).rounded(), 0.8, new FlameMap.Tint(1, 0.5, 1), 1);
        return new Genome(List.of(petals, curls), Optional.empty())
                .writeTo(Settings.NONE)
                .with(Style.BACKGROUND, 0xff07060f)
                .with(Style.PALETTE, Palettes.parse("Sunset"))
                .with(FlameKeys.GAMMA, 2.4)
                .with(FlameKeys.HIGHLIGHT, 0.6);
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        return Mutations.of(settings, template(), mutator);
    }
}
