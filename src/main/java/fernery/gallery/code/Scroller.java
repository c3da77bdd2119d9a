package fernery.gallery.code;

import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;

/** The scroll bar of one axis, whose value is in pixels. It shows only while there is something to scroll. */
final class Scroller extends ScrollBar {
    private double viewport;

    Scroller(Orientation orientation) {
        setOrientation(orientation);
        setMax(0);
        visibleProperty().bind(maxProperty().greaterThan(0));
    }

    void fit(double contentLength, double viewportLength) {
        viewport = viewportLength;
        setMax(Math.max(0, Math.floor(contentLength - viewport)));
        setVisibleAmount(contentLength > 0 ? getMax() * viewport / contentLength : 0);
        setBlockIncrement(viewport);
        scrollBy(0);
    }

    /** Scrolls as far as it can toward {@code distance}, and returns whether it moved. */
    boolean scrollBy(double distance) {
        double before = getValue();
        setValue(Math.max(0, Math.min(getMax(), before + distance)));
        return getValue() != before;
    }

    /** Scrolls no further than it must to show the pixels from {@code from} to {@code to}. */
    void reveal(double from, double to) {
        scrollBy(Math.min(from, Math.max(getValue(), to - viewport)) - getValue());
    }

    double offset() {
        return Math.rint(getValue());
    }
}
