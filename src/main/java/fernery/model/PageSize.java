package fernery.model;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A picture's pixels, and the paper that they are meant for.
 *
 * @param paper absent for a picture that is only for screens
 */
public record PageSize(Size pixels, Optional<Paper> paper) {
    public static final double DEFAULT_DPI = 300;

    /** That of CSS, by which SVG's pixels have a length. */
    private static final double SCREEN_DPI = 96;

    public static PageSize of(Size pixels) {
        return new PageSize(pixels, Optional.empty());
    }

    public static PageSize of(Paper paper, double dpi) {
        return new PageSize(paper.pixels(dpi), Optional.of(paper));
    }

    /** Pixels or a size of paper. A resolution that is given with pixels puts them on paper too. */
    public static PageSize parse(String text, Optional<Double> dpi) {
        Optional<Paper> paper = Paper.find(text);
        if (paper.isEmpty() && !text.matches("\\s*[0-9]+[xX×][0-9]+\\s*")) {
            throw new InputException(
                    "must read like 1920x1080, A4, Letter, A3-landscape or 210x297mm, not " + Spelling.quote(text));
        }
        return paper.map(named -> of(named, dpi.orElse(DEFAULT_DPI)))
                .orElseGet(() -> of(Size.parse(text)).at(dpi));
    }

    public PageSize at(Optional<Double> dpi) {
        return new PageSize(pixels, dpi.map(given -> Paper.of(pixels, given)));
    }

    /** Its paper, or else the size that it has on a screen. */
    public Paper printed() {
        return paper.orElseGet(() -> Paper.of(pixels, SCREEN_DPI));
    }

    /** Whole, since the pixels were rounded to fit the paper. */
    public OptionalInt dpi() {
        return paper.stream()
                .mapToInt(known -> (int)
                        Math.round((pixels.width() + pixels.height()) * Paper.INCH / (known.width() + known.height())))
                .findFirst();
    }
}
