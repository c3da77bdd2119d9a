package fernery.morph;

import fernery.model.View;

/** The views between two. Its methods take the share of the way that has been travelled, from 0 to 1. */
interface CameraPath {
    View at(double travelled);

    /** Returns how far the figure's numbers and colours have been blended at this point of the way. */
    default double blendAt(double travelled) {
        return travelled;
    }

    /** Returns whether the view is placed relative to the first one, and not the last. */
    default boolean isNearStart(double travelled) {
        return travelled < 0.5;
    }

    /** Interpolates two views' rotations the shorter way round, and returns an angle from -180 to 180 degrees. */
    static double rotation(View from, View to, double travelled) {
        return Math.IEEEremainder(
                from.rotation() + travelled * Math.IEEEremainder(to.rotation() - from.rotation(), 360), 360);
    }
}
