package fernery.model;

import fernery.geometry.ExactPoint;
import fernery.text.Decimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Adjusts the view keys that an animation affects indirectly, such as the centre when the width is animated. */
final class ViewTracks {
    /** A view width slightly below the smallest at which doubles can draw the Mandelbrot set. */
    private static final double PAST_DOUBLES = 0.5 / Limits.ZOOM;

    private ViewTracks() {}

    /**
     * Returns a frame's settings with the view adjusted. The tracks must already have been applied to {@code frame}.
     */
    static Settings implied(Preset preset, Animation animation, double progress, Settings frame) {
        Settings fitted = keepingFinalFit(preset.family(), animation, frame);
        return animation
                .track(ViewKeys.CENTER)
                .map(centers -> preset.zoomsDeep()
                        ? keepingDeepCenter(preset.settings(), animation, centers, progress, fitted)
                        : fitted)
                .orElseGet(() -> keepingAnchor(preset.settings(), animation, fitted));
    }

    /**
     * Sets {@code view.fit-at} to the track's largest depth or count, if the view should fit the fully grown figure.
     */
    private static Settings keepingFinalFit(Family family, Animation animation, Settings frame) {
        boolean whole =
                frame.find(ViewKeys.FIT).map(fit -> !fit.equals("each")).orElseGet(() -> family.growsOutward(frame));
        return animation
                .track(family.growth(frame))
                .filter(track -> whole)
                .map(track -> frame.with(ViewKeys.FIT_AT, Collections.max(track.values())))
                .orElse(frame);
    }

    /** Moves the centre so that the anchor keeps its place in the picture while a track changes the width. */
    private static Settings keepingAnchor(Settings written, Animation animation, Settings frame) {
        Optional<Track<Decimal>> widths = animation.track(ViewKeys.WIDTH);
        if (widths.isEmpty() || !frame.has(ViewKeys.ANCHOR)) {
            return frame;
        }
        ExactPoint anchor = frame.get(ViewKeys.ANCHOR);
        Decimal width = written.find(ViewKeys.WIDTH).orElse(widths.get().valueAt(0, false));
        View view = new View(frame.find(ViewKeys.CENTER).orElse(anchor), width, frame.get(ViewKeys.ROTATION));
        return frame.with(
                ViewKeys.CENTER,
                view.withWidth(anchor, frame.get(ViewKeys.WIDTH)).exactCenter());
    }

    /**
     * Moves the centre in proportion to the width when a neighbouring keyframe is beyond double precision, so that the
     * deep location stays in view. With linear interpolation it would be off screen until the last frame.
     */
    private static Settings keepingDeepCenter(
            Settings written, Animation animation, Track<ExactPoint> centers, double progress, Settings frame) {
        List<Track.Keyframe<ExactPoint>> all = centers.keyframes();
        int next =
                (int) all.stream().filter(keyframe -> keyframe.at() <= progress).count();
        if (next == 0 || next == all.size()) {
            return frame;
        }
        Function<Track.Keyframe<ExactPoint>, Settings> there = keyframe -> animation.apply(written, keyframe.at());
        List<Track.Keyframe<ExactPoint>> ends = all.subList(next - 1, next + 1).stream()
                .sorted(Comparator.comparing(there.andThen(ViewKeys::roughWidth)))
                .toList();
        Track.Keyframe<ExactPoint> deep = ends.get(0);
        if (ViewKeys.roughWidth(there.apply(deep)).doubleValue() >= PAST_DOUBLES) {
            return frame;
        }
        Decimal narrow = ViewKeys.roughWidth(there.apply(deep));
        Decimal wide = ViewKeys.roughWidth(there.apply(ends.get(1)));
        Decimal fraction = narrow.equals(wide)
                ? Decimal.of((progress - deep.at()) / (ends.get(1).at() - deep.at()))
                : ViewKeys.roughWidth(frame).minus(narrow).dividedBy(wide.minus(narrow));
        Settings moved =
                frame.with(ViewKeys.CENTER, deep.value().toward(ends.get(1).value(), fraction));
        // Without a zoom the anchor does not affect the view, but it lets these frames share one reference orbit.
        return frame.get(ViewKeys.ZOOM).equals(Decimal.ONE) ? moved.with(ViewKeys.ANCHOR, deep.value()) : moved;
    }
}
