package fernery.gallery.recording;

import fernery.gallery.state.Playback;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the export dialog is about: a preset with its animations, or a reel.
 *
 * @param preset the preset or, for a reel, its frame on screen
 * @param still the frame on screen
 * @param animations the animations on offer by name, without their measured paces. A reel has one, which is only its timing
 * @param played those animations as the window plays them
 * @param playing the name of the one that is selected
 * @param loops whether the window repeats it
 */
public record ExportSubject(
        String name,
        Preset preset,
        Preset still,
        Map<String, Animation> animations,
        Map<String, Animation> played,
        String playing,
        boolean loops,
        Optional<Reel> reel) {
    public static ExportSubject of(Preset preset, Playback playback) {
        Map<String, Animation> animations = new LinkedHashMap<>();
        Map<String, Animation> played = new HashMap<>();
        for (String name : playback.offered.names().get()) {
            animations.put(name, playback.offered.unpaced(name));
            played.put(name, playback.offered.named(name));
        }
        Animation playing = playback.animation().get();
        animations.computeIfPresent(
                playing.name(),
                (name, own) -> own.with(own.timing().with(playing.timing().easing())));
        return new ExportSubject(
                preset.name(),
                preset,
                playback.frame().get(),
                animations,
                played,
                playing.name(),
                playback.loop.get(),
                Optional.empty());
    }

    public static ExportSubject of(Reel reel, Preset frame) {
        Animation whole = new Animation(Reel.FAMILY, new ReelSource(reel).timing(), Settings.NONE, List.of());
        return new ExportSubject(
                reel.name(),
                frame,
                frame,
                Map.of(whole.name(), whole),
                Map.of(),
                whole.name(),
                true,
                Optional.of(reel));
    }
}
