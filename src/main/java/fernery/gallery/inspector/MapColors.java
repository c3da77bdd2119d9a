package fernery.gallery.inspector;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;

/** The colour that ties a map's row in the table to its frame on the picture. */
public final class MapColors {
    /** For a map's number on its colour. */
    public static final Color TEXT = Color.web("#14171c");

    private static final List<Color> COLORS = Stream.of(
                    "#ffd166", "#5ec8ff", "#ff8fa3", "#8ce99a", "#c9a7ff", "#ffa65c", "#66e3d5", "#e6e9ee")
            .map(Color::web)
            .toList();

    private MapColors() {}

    /** Maps are counted from 0, and -1 is the neutral colour of what they are applied to. */
    public static Color of(int map) {
        return COLORS.get(Math.floorMod(map, COLORS.size()));
    }
}
