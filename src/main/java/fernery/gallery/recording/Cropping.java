package fernery.gallery.recording;

import fernery.compose.FrameSource;
import fernery.compose.WholeFigure;
import fernery.export.frames.Recording;
import fernery.model.Crop;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.morph.TransitionFamily;
import fernery.reel.ReelSource;

/**
 * How an export is framed: with all of the figure that the window shows, and then as the user has dragged and zoomed.
 *
 * @param window the size of the window's picture
 */
record Cropping(Size window, Crop manual) {
    /** Returns a preset, which plays as {@code source} does, framed for a size. This may be slow. */
    Preset applyTo(Preset preset, FrameSource source, Size size) {
        return TransitionFamily.restyled(
                preset, WholeFigure.crop(source, window, size).then(manual)::applyTo);
    }

    /** Returns the recording with its preset or each of its clips framed. This may be slow. */
    Recording applyTo(Recording recording) {
        Size size = recording.size();
        return recording
                .reel()
                .map(reel -> recording.with(
                        new ReelSource(reel.withEach(clip -> clip.with(applyTo(clip.preset(), clip.source(), size))))))
                .orElseGet(() -> recording.withEachPreset(preset -> applyTo(preset, recording.source(), size)));
    }
}
