package fernery.model;

import fernery.color.Colors;
import fernery.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes away everything behind a preset's figure, so that it can be laid over something else. */
public final class Transparency {
    private static final List<Parameter<?>> BEHIND =
            Stream.concat(Stream.of(Style.BACKGROUND), Style.SCENERY.stream()).toList();

    private Transparency() {}

    /** Returns the preset with no background or scenery, in any of its animations. Its text keeps its colour. */
    public static Preset of(Preset preset) {
        Settings clear = preset.settings().copying(BEHIND, Settings.NONE).with(Style.BACKGROUND, Colors.TRANSPARENT);
        int text = Style.textColor(preset.settings());
        Preset result = preset.with(text == Style.textColor(clear) ? clear : clear.with(Style.TEXT_COLOR, text));
        for (Animation own : preset.declared()) {
            result = result.with(of(own));
        }
        return result;
    }

    /** Returns whether {@link #of} takes away the key with this full name. */
    public static boolean removes(String key) {
        return BEHIND.stream().anyMatch(own -> own.key().equals(key));
    }

    /** Returns why no background would show through, as where a field covers the picture. This may be slow. */
    public static Optional<String> idleReason(Preset preset) {
        return InputException.attempt(() -> UnusedKeys.of(preset, List.of()))
                .flatMap(unused -> unused.reason(Style.BACKGROUND.key()));
    }

    private static Animation of(Animation animation) {
        List<Track<?>> tracks = animation.tracks().stream()
                .filter(track -> BEHIND.stream().noneMatch(track.parameter()::hasKeyOf))
                .toList();
        // With no track at all it would stand for the built-in animation of its name, so it keeps an idle one.
        Track<?> idle = new Track<>(Style.STARS, List.of(new Track.Keyframe<>(0, 0.0), new Track.Keyframe<>(1, 0.0)));
        return animation
                .withConstants(animation.constants().copying(BEHIND, Settings.NONE))
                .withTracks(tracks.isEmpty() && !animation.tracks().isEmpty() ? List.of(idle) : tracks);
    }
}
