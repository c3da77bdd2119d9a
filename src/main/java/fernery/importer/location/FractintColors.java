package fernery.importer.location;

import fernery.importer.format.Gradient;
import fernery.importer.format.Token;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the {@code colors=} of a Fractint parameter set. */
final class FractintColors {
    /** The digits for a channel's 64 levels. */
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_`abcdefghijklmnopqrstuvwxyz";
    /** Matches a colour (group 1), or the number of colours to blend between its neighbours (group 2). */
    private static final Pattern ITEM = Pattern.compile("\\G(?:([0-9A-Z_`a-z]{3})|<([0-9]{1,3})>)");

    private static final int MOST = 256;

    private FractintColors() {}

    static List<Integer> decode(Token colors) {
        NavigableMap<Integer, Integer> stops = new TreeMap<>();
        int count = 0;
        int end = 0;
        for (Matcher item = ITEM.matcher(colors.value); count <= MOST && item.find(); end = item.end()) {
            if (item.group(1) == null) {
                count += Integer.parseInt(item.group(2));
            } else {
                stops.put(
                        count++,
                        Gradient.color(item.group(1)
                                .chars()
                                .mapToObj(digit -> DIGITS.indexOf(digit) * 255.0 / 63)
                                .toList()));
            }
        }
        if (end < colors.value.length() || count > MOST || stops.isEmpty()) {
            throw colors.fault(
                    "is damaged at character " + (end + 1) + "; it must be at most 256 colours of three digits each");
        }
        return Gradient.sampled(stops, count, count);
    }
}
