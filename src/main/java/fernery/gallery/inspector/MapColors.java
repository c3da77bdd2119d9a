package fernery.gallery.inspector;

import fernery.color.Colors;
import fernery.gallery.controls.Controls;
import fernery.model.Preset;
import fernery.model.Style;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;

/**
 * The colours that identify an IFS's maps in its table, in its rule diagram and in the frames on the picture. They are
 * those of the maps' own parts of the figure, if it is coloured that way.
 *
 * @param backdrop the colour on which they can be seen
 */
public record MapColors(List<Color> colors, Color backdrop) {
    private static final Color DARK = Color.web("#0c0e12");
    private static final Color PALE = Color.web("#e6e9ee");

    /** The colours for a figure whose parts have none of their own. */
    private static final MapColors DISTINCT = new MapColors(
            Stream.of("#ffd166", "#5ec8ff", "#ff8fa3", "#8ce99a", "#c9a7ff", "#ffa65c", "#66e3d5", "#e6e9ee")
                    .map(Color::web)
                    .toList(),
            DARK);

    public static MapColors of(Preset preset) {
        List<Integer> own = preset.family().partColors(preset.settings());
        int background = preset.get(Style.BACKGROUND);
        return own.isEmpty()
                ? DISTINCT
                : new MapColors(
                        own.stream()
                                .map(color -> Controls.color(color | Colors.BLACK))
                                .toList(),
                        Colors.alpha(background) == 255 ? Controls.color(background) : DARK);
    }

    /** Returns the colour of a map, indexed from 0. Index -1 gives a neutral colour, for the shape that is being mapped. */
    public Color of(int map) {
        return map >= 0 ? colors.get(map % colors.size()) : isLight(backdrop) ? DARK : PALE;
    }

    /** Returns the colour for a map's number, when it is written on the map's colour. */
    public Color text(int map) {
        return isLight(of(map)) ? Color.BLACK : Color.WHITE;
    }

    /** Returns whether black has more contrast on a colour than white has. Either then has at least 4.5 to 1. */
    private static boolean isLight(Color color) {
        return Colors.luminance(Controls.argb(color)) > 0.179;
    }
}
