package fernery.morph;

import fernery.color.ColorBlend;
import fernery.family.Families;
import fernery.figure.Figure;
import fernery.math.Smoothstep;
import fernery.model.Capability;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.PresetType;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.UnusedKeys;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * The family of the frames between two figures. Such a frame is a still preset that holds both, so it is cached,
 * stored in a PNG and recognised in a folder of frames like any other. It is not in the registry of families, since
 * nobody starts a preset from it.
 */
public final class TransitionFamily implements Family {
    public static final TransitionFamily INSTANCE = new TransitionFamily();

    public static final Parameter<Preset> FROM = end("from", "The picture that the transition starts on");
    public static final Parameter<Preset> TO = end("to", "The picture that the transition ends on");
    public static final Parameter<String> KIND =
            Parameter.choice("kind", "How one figure becomes the other", Transition.MORPH.id(), Transition.FADE.id());
    public static final Parameter<Double> PROGRESS =
            Parameter.real("progress", 0.5, 0, 1, "The share of the transition's time that has passed");

    private TransitionFamily() {}

    private static Parameter<Preset> end(String key, String help) {
        Family any = Families.all().get(0);
        return Parameter.of(key, new PresetType(), Preset.of("", any, Settings.NONE), help)
                .required();
    }

    /** Returns the frame at a progress from 0 to 1 between two still presets. At either end it is that preset. */
    public static Preset frame(Preset from, Preset to, Transition kind, double progress) {
        if (progress <= 0 || progress >= 1 || kind == Transition.CUT) {
            return progress <= 0 ? from : to;
        }
        int background =
                new ColorBlend(from.get(Style.BACKGROUND), to.get(Style.BACKGROUND)).at(Smoothstep.of(progress));
        return Preset.of(
                from.name() + " to " + to.name(),
                INSTANCE,
                Settings.NONE
                        .with(KIND, kind.id())
                        .with(PROGRESS, progress)
                        .with(FROM, Preset.of(from.name(), from.family(), from.settings()))
                        .with(TO, Preset.of(to.name(), to.family(), to.settings()))
                        .with(Style.BACKGROUND, background));
    }

    /** Returns a changed preset or, for a frame of a transition, the same frame between changed figures. */
    public static Preset restyled(Preset frame, UnaryOperator<Preset> change) {
        if (!holds(frame)) {
            return change.apply(frame);
        }
        Preset changed = frame(
                change.apply(frame.get(FROM)),
                change.apply(frame.get(TO)),
                Transition.read(frame.get(KIND)),
                frame.get(PROGRESS));
        return changed.with(frame.metadata());
    }

    public static boolean holds(Preset preset) {
        return preset.family().equals(INSTANCE);
    }

    @Override
    public String id() {
        return "transition";
    }

    @Override
    public String title() {
        return "Transitions";
    }

    @Override
    public String about() {
        return "One figure morphs or fades into another.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(KIND, PROGRESS, FROM, TO);
    }

    /** Leaves out the view and most of the style, which each end has for itself. */
    @Override
    public List<Parameter<?>> allParameters() {
        return List.of(KIND, PROGRESS, FROM, TO, Style.BACKGROUND);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of();
    }

    @Override
    public void check(Settings settings) {
        for (Parameter<Preset> end : List.of(FROM, TO)) {
            if (holds(settings.get(end))) {
                throw end.fault("must be a figure, and not another transition");
            }
        }
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        unused.markIf(true, "a transition blends the backgrounds of its two figures", Style.BACKGROUND);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        return new TransitionFigure(
                settings.get(FROM), settings.get(TO), Transition.read(settings.get(KIND)), settings.get(PROGRESS));
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return PROGRESS;
    }

    @Override
    public Settings draft(Settings settings) {
        return cheapened(settings, Family::draft);
    }

    @Override
    public Settings motionPreview(Settings settings) {
        return cheapened(settings, Family::motionPreview);
    }

    private static Settings cheapened(Settings settings, BiFunction<Family, Settings, Settings> change) {
        UnaryOperator<Preset> changed = end -> end.with(change.apply(end.family(), end.settings()));
        return settings.with(FROM, changed.apply(settings.get(FROM))).with(TO, changed.apply(settings.get(TO)));
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        return mutator.moved(settings, PROGRESS, 0, 1);
    }
}
