package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.compose.Moment;
import fernery.model.Preset;
import fernery.model.Size;

/**
 * A request from the window for one picture.
 *
 * @param subject identifies what is being shown, and changes when another preset is opened
 * @param edit true if an edit caused the request, false if an animation tick did. An edit makes a slow render in
 *     progress obsolete
 * @param nanos when the request was made, by {@link System#nanoTime}
 * @param interval the seconds since the previous request, or 0 for an edit or the first request
 * @param finishes whether the finished picture should follow if no other request does. It should not while the playback
 * cache plays or is awaited, since that would put a sharp frame among coarse ones, or render one twice
 */
record PictureRequest(
        int subject, Moment moment, Size size, boolean edit, long nanos, double interval, boolean finishes) {
    Preset preset() {
        return moment.preset();
    }

    Composition compose() {
        return moment.compose(size);
    }

    /** Returns whether this request already gives all that another would. */
    boolean covers(Moment other, Size otherSize, boolean otherFinishes) {
        return (finishes || !otherFinishes) && size.equals(otherSize) && preset().equals(other.preset());
    }
}
