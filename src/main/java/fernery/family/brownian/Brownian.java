package fernery.family.brownian;

import fernery.figure.Figure;
import fernery.memory.Cache;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Capability;
import fernery.model.Condition;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The family of Brownian trees: clusters that grow as random walkers stick to them, one at a time. */
public final class Brownian implements Family {
    static final Parameter<String> METHOD = Parameter.choice(
            "method",
            "At the grid's edge a walker is lost, restarts or sticks; dla has no edge",
            "lost",
            "restart",
            "frame",
            "dla");
    private static final Condition ON_GRID =
            new Condition(settings -> !settings.get(METHOD).equals("dla"), "the method dla has no grid");

    static final Parameter<Double> PARTICLES = Parameter.of(
            "particles",
            NumberType.whole(0, 2_000_000).slider(0, 100_000),
            15_000.0,
            "Walkers released; their cells are stored");
    static final Parameter<Double> SIZE = Parameter.of(
                    "size", NumberType.whole(3, 2000).slider(50, 800), 400.0, "Cells along the grid's side")
            .when(ON_GRID);
    static final Parameter<String> ORIGIN = Parameter.choice(
                    "origin", "Where the first cell is marked", "center", "random")
            .when(ON_GRID);
    static final Parameter<Double> SEED = Parameter.seed();
    static final Parameter<Double> DOT_SIZE = Style.DOT_SIZE.optional();

    /** The number of walkers in the first preview. Each later preview has {@link #PREVIEW_GROWTH} times as many. */
    private static final double FIRST_PREVIEW = 1000;

    private static final double PREVIEW_GROWTH = 1.3;

    private final Cache<Simulation.Key, Simulation> simulations =
            new Cache<>(6, (key, simulation) -> simulation.bytes());

    @Override
    public String id() {
        return "brownian";
    }

    @Override
    public String title() {
        return "Brownian";
    }

    @Override
    public String about() {
        return "Particles wander at random until they bump into the cluster, and stick where they are.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                PARTICLES,
                METHOD,
                SIZE,
                ORIGIN,
                SEED,
                Style.colorBy("age").when(settings -> false, "a cluster is always coloured by age"),
                DOT_SIZE);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        return new Cluster(simulation(settings).cells(settings.whole(PARTICLES)), settings);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(PARTICLES, METHOD, SEED);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return PARTICLES;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        return List.of(Animations.grow(PARTICLES, 0, settings), Animations.colors(settings));
    }

    @Override
    public boolean growsOutward(Settings settings) {
        return true;
    }

    @Override
    public List<Settings> previews(Settings settings) {

        return DoubleStream.iterate(
                        Math.max(FIRST_PREVIEW, simulation(settings).released()),
                        count -> count < settings.get(PARTICLES),
                        count -> Math.rint(count * PREVIEW_GROWTH))
                .mapToObj(count -> settings.with(PARTICLES, count))
                .toList();
    }

    @Override
    public Settings template() {
        return Settings.NONE.with(METHOD, "dla");
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.SCENERY, Capability.VECTORS);
    }

    /** Changes how far the cluster has grown or, in a leap, grows another. */
    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        Settings resized = mutator.scaled(settings, PARTICLES, 0.7);
        return mutator.leaps() ? mutator.reseeded(resized) : resized;
    }

    Simulation simulation(Settings settings) {
        return simulations.get(
                new Simulation.Key(
                        settings.get(METHOD),
                        settings.whole(SIZE),
                        settings.get(ORIGIN).equals("random"),
                        settings.get(SEED).longValue()),
                Simulation::new);
    }
}
