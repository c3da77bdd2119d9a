package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.compose.PictureInfo;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.render.frame.Frame;
import java.util.List;

/**
 * A rendered picture for the window, with information about the figure in it.
 *
 * @param wanted the preset that was requested
 * @param drawn the preset that the pixels show, which may have cheaper settings or be a nearby frame of the animation
 * @param frames the layers to draw, bottom first: the frame, and any sharper pictures of parts of it
 */
public record RenderResult(
        Preset wanted, Preset drawn, PictureInfo info, Frame frame, Quality quality, List<PlacedFrame> frames) {
    /** How closely a picture matches the one that was requested. */
    public enum Quality {
        /** It may have fewer pixels and cheaper settings. */
        PREVIEW,
        /** It is from the playback cache, with every pixel but cheaper settings. */
        CACHED_DRAFT,
        /** It is from the playback cache, and differs only by its compression. */
        CACHED,
        /** It is exactly what an exported file of this size would contain. */
        FINISHED
    }

    /**
     * A rendered frame with the viewport that it was rendered for.
     *
     * @param samples the number of samples along each side of a pixel
     * @param whole false if parts of the frame are not yet rendered, and so are transparent
     */
    public record PlacedFrame(Frame frame, Viewport viewport, int samples, boolean whole) {
        static PlacedFrame of(Preset drawn, Viewport viewport, Frame frame, boolean whole) {
            return new PlacedFrame(frame, viewport, drawn.settings().whole(Style.SAMPLES), whole);
        }
    }

    static RenderResult of(Preset wanted, Composition composition, Frame frame, boolean finished) {
        return of(
                wanted,
                composition.preset(),
                PictureInfo.of(composition),
                frame,
                finished ? Quality.FINISHED : Quality.PREVIEW);
    }

    static RenderResult of(Preset wanted, Preset drawn, PictureInfo info, Frame frame, Quality quality) {
        return new RenderResult(
                wanted, drawn, info, frame, quality, List.of(PlacedFrame.of(drawn, info.viewport(), frame, true)));
    }

    public boolean finished() {
        return quality == Quality.FINISHED;
    }

    public boolean isCached() {
        return quality == Quality.CACHED || quality == Quality.CACHED_DRAFT;
    }

    /** Returns a copy with these layers in place of {@link #frames}. */
    RenderResult showing(List<PlacedFrame> others) {
        return new RenderResult(wanted, drawn, info, frame, quality, others);
    }
}
