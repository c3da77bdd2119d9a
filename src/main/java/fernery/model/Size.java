package fernery.model;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A picture's size in pixels. */
public record Size(int width, int height) {
    public Size {
        if (width < 1 || height < 1 || width > Limits.SIDE || height > Limits.SIDE) {
            throw new InputException("a picture's sides must be from 1 to 32,768 pixels, not " + width + "x" + height);
        }
    }

    /** Returns this size with both sides multiplied by the factor, and rounded to at least one pixel. */
    public Size scaled(double factor) {
        return new Size(Math.max(1, (int) Math.round(width * factor)), Math.max(1, (int) Math.round(height * factor)));
    }

    /** Returns this size with an odd side rounded up, as video with half-size colour needs. */
    public Size even() {
        return new Size((width + 1) & ~1, (height + 1) & ~1);
    }

    /** Returns this size, scaled down if necessary to about so many pixels. */
    public Size within(double mostPixels) {
        return scaled(Math.min(1, Math.sqrt(mostPixels / pixels())));
    }

    public int shorter() {
        return Math.min(width, height);
    }

    public int pixels() {
        return width * height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }

    /** Parses a size such as {@code 1920x1080}, as {@link #toString} writes it. */
    public static Size parse(String text) {
        Matcher sides = Pattern.compile("([0-9]{1,9})[xX×]([0-9]{1,9})").matcher(text.strip());
        if (!sides.matches()) {
            throw new InputException("must read like 1920x1080, not " + Spelling.quote(text));
        }
        return new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    }
}
