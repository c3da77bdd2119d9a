package fernery.gallery.timeline;

import fernery.gallery.controls.Controls;
import fernery.playback.Readiness;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;

/**
 * A thin bar under the scrubber that shows what is in the playback cache. It is stronger where the frames are better.
 */
final class ReadinessBar extends Region {
    private static final double THICKNESS = 2;

    /** The opacity of the roughest frames, which leaves them a contrast of 3 to 1 in both themes. */
    private static final double FAINTEST = 0.6;

    /** A shorter run that stands alone would look like a speck of dirt, and is left out. */
    private static final int SHORTEST_RUN = 5;

    private List<Double> quality = List.of();

    ReadinessBar(ObservableValue<Readiness> readiness) {
        setId("readiness");
        setMouseTransparent(true);
        setMaxHeight(THICKNESS);
        Controls.follow(readiness, latest -> {
            if (!latest.quality().equals(quality)) {
                quality = latest.quality();
                requestLayout();
            }
        });
    }

    /** Makes a child for each run of positions that have the same quality. */
    @Override
    protected void layoutChildren() {
        List<Region> runs = new ArrayList<>();
        double step = (getWidth() - snappedLeftInset() - snappedRightInset()) / Math.max(1, quality.size());
        for (int start = 0, end = 1; start < quality.size(); end++) {
            if (end == quality.size() || !quality.get(end).equals(quality.get(start))) {
                if (quality.get(start) > 0
                        && (end - start >= SHORTEST_RUN || start == 0 || quality.get(start - 1) > 0)) {
                    Region run = runs.size() < getChildren().size()
                            ? (Region) getChildren().get(runs.size())
                            : Controls.styled(new Region(), "ready");
                    double left = snapPositionX(snappedLeftInset() + start * step);
                    run.resizeRelocate(left, 0, snapPositionX(snappedLeftInset() + end * step) - left, THICKNESS);
                    run.setOpacity(FAINTEST + (1 - FAINTEST) * quality.get(start) * quality.get(start));
                    runs.add(run);
                }
                start = end;
            }
        }
        if (!runs.equals(getChildren())) {
            getChildren().setAll(runs);
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }
}
