package fernery.playback;

import fernery.compose.PictureInfo;
import fernery.concurrent.ParallelFor;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A frame from the playback cache, still compressed.
 *
 * @param preset the preset that its pixels show
 * @param draft whether that preset has cheaper settings than the animation's own frame
 */
public record CachedFrame(Preset preset, boolean draft, PictureInfo info, List<byte[]> strips) {
    /** Returns the bytes that the cache keeps for a picture. */
    static byte[] encode(PictureInfo info, Frame frame, ParallelFor workers) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            PictureInfoFormat.write(info, out);
            for (byte[] strip : JpegStrips.encode(frame, workers)) {
                PictureInfoFormat.write(strip, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads what {@link #encode} returned. */
    static CachedFrame parse(Preset preset, boolean draft, byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            PictureInfo info = PictureInfoFormat.read(in);
            List<byte[]> strips = new ArrayList<>();
            while (in.available() > 0) {
                strips.add(PictureInfoFormat.bytes(in));
            }
            return new CachedFrame(preset, draft, info, strips);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Decompresses the picture, on the renderer's threads and into one of its recycled buffers. */
    public Frame decode(Renderer renderer) {
        Size size = info.viewport().size();
        return renderer.whole((top, rows, pixels) -> JpegStrips.decode(strips, size, pixels, renderer.workers()), size);
    }
}
