package fernery.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the figures, besides the one that is shown, that a view must fit. */
final class FitTargets {
    /** The number of initial depths whose bounds are included when {@code view.fit} is {@code all}. */
    private static final int EARLY_DEPTHS = 12;

    private FitTargets() {}

    /**
     * Returns the settings at the depth or count {@link ViewKeys#FIT_AT}, normally the fully grown figure, if the
     * view must fit
     * that figure as well as the current one.
     */
    static Optional<Settings> grown(Preset preset) {
        Settings settings = preset.settings();
        return settings.find(ViewKeys.FIT_AT)
                .filter(growth -> !(settings.has(ViewKeys.WIDTH) && settings.has(ViewKeys.CENTER)))
                // A flame has the same bounds at every depth, and its frames from releases 1 and 2 give a quality here.
                .map(growth -> preset.growth().presence() == Parameter.Presence.OPTIONAL
                        ? settings
                        : settings.with(preset.growth(), growth));
    }

    /**
     * Returns the settings of the extra figures that the view must fit: the {@link #grown} and then, if
     * {@link ViewKeys#FIT} is {@code all}, the early depths. Only early depths extend beyond the final figure.
     */
    static List<Settings> all(Preset preset) {
        Optional<Settings> grown = grown(preset);
        boolean everyDepth =
                preset.get(ViewKeys.FIT).equals("all") && preset.growth().role() == Parameter.Role.DEPTH;
        double last = everyDepth
                ? Math.min(
                        EARLY_DEPTHS,
                        grown.map(target -> target.get(preset.growth())).orElse(0.0))
                : 0;
        Stream<Settings> early = IntStream.range(0, (int) Math.ceil(last))
                .mapToObj(depth -> preset.settings().with(preset.growth(), (double) depth));
        return Stream.concat(grown.stream(), early).toList();
    }

    /**
     * Returns the settings of the current figure or of the {@link #grown}, whichever has the greater depth or
     * count. {@link ViewKeys#FIT_AT} is removed, so that the result needs no second figure.
     */
    static Settings largestFigure(Preset preset) {
        return grown(preset)
                .filter(target -> target.get(preset.growth()) > preset.get(preset.growth()))
                .orElse(preset.settings())
                .without(ViewKeys.FIT_AT);
    }
}
