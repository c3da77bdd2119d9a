package fernery.pacing;

import fernery.model.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Measures how much a figure's picture changes along its growth. It takes snapshots at a few stages, and then between
 * those that differ most.
 */
final class GrowthProfile {
    /** The stretches that are measured before any is divided. */
    private static final int FIRST_STRETCHES = 12;

    private static final int MAX_STRETCHES = 30;

    /** The contrast, out of 255, at which a snapshot shows something. Thin lines are faint in so small a picture. */
    private static final int VISIBLE = 14;

    /** The fraction of the finished picture's contrast that a field must have. */
    private static final double LEAST_CONTRAST = 0.25;

    /** The fraction of the finished picture's area that a field or a cloud must cover. */
    private static final double LEAST_COVER = 0.06;

    /** The fraction of a snapshot that a short line covers, and a lone speck does not. */
    private static final double ONE_LINE = 0.0015;

    private static final int BISECTIONS = 8;

    /** The greatest depth up to which single depths are told apart. */
    private static final double FEW = 64;

    private final Snapshots snapshots;
    private final Parameter<Double> growth;
    private final double end;

    /**
     * A part of the growth.
     *
     * @param change how much the picture changes, as {@link Snapshot#distance} measures it
     * @param zoom how far the camera zooms, in octaves
     */
    record Stretch(double from, double to, double change, double zoom) {}

    GrowthProfile(Snapshots snapshots, Parameter<Double> growth, double end) {
        this.snapshots = snapshots;
        this.growth = growth;
        this.end = end;
    }

    /** Returns the first depth or count from {@code first} on that shows something, or {@code first} if none does. */
    double firstVisible(double first) {
        double blank = first;
        for (double stage : stages(first)) {
            if (isVisible(stage)) {
                double visible = stage;
                for (int i = 0; i < BISECTIONS; i++) {
                    double middle = middle(blank, visible, visible < end);
                    if (middle > blank && middle < visible && isVisible(middle)) {
                        visible = middle;
                    } else if (middle < visible) {
                        blank = middle;
                    }
                }
                return visible < end ? visible : first;
            }
            blank = stage;
        }
        return first;
    }

    private boolean isVisible(double stage) {
        Snapshot finished = snapshots.at(end);
        Snapshot picture = snapshots.at(stage);
        // A construction may begin as one thin line, but a field or a cloud that has only a few specks looks empty.
        boolean construction = isDepth() && !snapshots.isField();
        double cover = construction ? ONE_LINE : LEAST_COVER * finished.covered();
        double contrast = snapshots.isField() ? Math.max(VISIBLE, LEAST_CONTRAST * finished.contrast()) : VISIBLE;
        return picture.contrast() >= Math.min(contrast, finished.contrast())
                && picture.covered() >= Math.min(cover, finished.covered());
    }

    /** Returns the stretches from {@code start} to the end, in order. */
    List<Stretch> stretches(double start) {
        List<Stretch> all = new ArrayList<>();
        List<Double> stages = List.copyOf(stages(start));
        for (int i = 1; i < stages.size(); i++) {
            all.add(stretch(stages.get(i - 1), stages.get(i)));
        }
        while (all.size() < MAX_STRETCHES) {
            Stretch largest = all.stream()
                    .filter(this::isDivisible)
                    .max(Comparator.comparingDouble(Stretch::change))
                    .orElse(null);
            if (largest == null) {
                break;
            }
            double middle = middle(largest.from(), largest.to(), false);
            int index = all.indexOf(largest);
            all.set(index, stretch(largest.from(), middle));
            all.add(index + 1, stretch(middle, largest.to()));
        }
        return List.copyOf(all);
    }

    private boolean isDivisible(Stretch stretch) {
        double middle = middle(stretch.from(), stretch.to(), false);
        return middle > stretch.from() && middle < stretch.to() && !(isDepth() && stretch.to() - stretch.from() < 0.3);
    }

    private Stretch stretch(double from, double to) {
        Snapshot before = snapshots.at(from);
        return new Stretch(from, to, before.distance(snapshots.at(to)), before.zoom(snapshots.at(to)));
    }

    /** Returns the stages that are always measured: both ends, the first whole depths, and some spread between. */
    private NavigableSet<Double> stages(double start) {
        NavigableSet<Double> stages = new TreeSet<>(List.of(start, end));
        IntStream.range(1, FIRST_STRETCHES)
                .mapToDouble(i -> growth.type().between(start, end, (double) i / FIRST_STRETCHES))
                .forEach(stage -> stages.add(isDepth() ? Math.rint(stage) : stage));
        if (isDepth()) {
            IntStream.rangeClosed(1, Schedule.READ_DEPTHS).forEach(i -> stages.add(Math.floor(start) + i));
        }
        return stages.subSet(start, true, end, true);
    }

    /** Returns a stage midway between two. It is a whole depth if there is one, or if {@code whole} demands it. */
    private double middle(double from, double to, boolean whole) {
        double middle = growth.type().between(from, to, 0.5);
        double rounded = Math.rint(middle);
        boolean between = rounded > from && rounded < to;
        return isDepth() && (between || whole || to > FEW) ? rounded : middle;
    }

    private boolean isDepth() {
        return growth.role() == Parameter.Role.DEPTH;
    }
}
