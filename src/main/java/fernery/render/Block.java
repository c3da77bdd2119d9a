package fernery.render;

import fernery.figure.Point;

/** A rectangle of pixels or of samples. */
public record Block(int left, int top, int width, int height) {
    int right() {
        return left + width;
    }

    int bottom() {
        return top + height;
    }

    int area() {
        return width * height;
    }

    public Point center() {
        return new Point(left + width / 2.0, top + height / 2.0);
    }

    /** The part that both hold, which must not be empty. */
    Block within(Block other) {
        int x = Math.max(left, other.left);
        int y = Math.max(top, other.top);
        return new Block(x, y, Math.min(right(), other.right()) - x, Math.min(bottom(), other.bottom()) - y);
    }

    /** The samples of these pixels, with so many more to the right and below. */
    Block sampled(int samples, int apron) {
        return new Block(left * samples, top * samples, width * samples + apron, height * samples + apron);
    }
}
