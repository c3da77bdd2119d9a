package fernery.playback;

import fernery.compose.PictureInfo;
import fernery.figure.Figure;
import fernery.geometry.Bounds;
import fernery.geometry.ExactPoint;
import fernery.model.FramingSummary;
import fernery.model.Size;
import fernery.model.View;
import fernery.model.Viewport;
import fernery.text.Decimal;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes and reads a {@link PictureInfo} as bytes. Only the build that wrote them ever reads them. */
final class PictureInfoFormat {
    private PictureInfoFormat() {}

    static void write(PictureInfo info, DataOutputStream out) throws IOException {
        out.writeInt(info.viewport().size().width());
        out.writeInt(info.viewport().size().height());
        write(info.viewport().view(), out);
        write(info.framing(), out);
        write(info.summary(), out);
        out.writeInt(info.facts().size());
        for (Figure.Fact fact : info.facts()) {
            write(fact.label(), out);
            write(fact.text(), out);
        }
        out.writeDouble(info.iterations());
        out.writeDouble(info.ownIterations());
        out.writeBoolean(info.hasShapes());
        out.writeBoolean(info.perPixel());
    }

    static PictureInfo read(DataInputStream in) throws IOException {
        Viewport viewport = new Viewport(new Size(in.readInt(), in.readInt()), view(in));
        FramingSummary framing = framing(in);
        String summary = text(in);
        List<Figure.Fact> facts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            facts.add(new Figure.Fact(text(in), text(in)));
        }
        return new PictureInfo(
                viewport,
                framing,
                summary,
                facts,
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readBoolean());
    }

    private static void write(FramingSummary framing, DataOutputStream out) throws IOException {
        Bounds bounds = framing.bounds();
        for (double side : List.of(bounds.left(), bounds.bottom(), bounds.right(), bounds.top())) {
            out.writeDouble(side);
        }
        write(framing.deepestZoom().toString(), out);
        out.writeBoolean(framing.finalView().isPresent());
        if (framing.finalView().isPresent()) {
            write(framing.finalView().get(), out);
        }
        out.writeBoolean(framing.isClose());
    }

    private static FramingSummary framing(DataInputStream in) throws IOException {
        return new FramingSummary(
                new Bounds(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()),
                decimal(in),
                in.readBoolean() ? Optional.of(view(in)) : Optional.empty(),
                in.readBoolean());
    }

    private static void write(View view, DataOutputStream out) throws IOException {
        for (Decimal number : List.of(view.exactCenter().x(), view.exactCenter().y(), view.exactWidth())) {
            write(number.toString(), out);
        }
        out.writeDouble(view.rotation());
    }

    private static View view(DataInputStream in) throws IOException {
        return new View(new ExactPoint(decimal(in), decimal(in)), decimal(in), in.readDouble());
    }

    private static Decimal decimal(DataInputStream in) throws IOException {
        return Decimal.of(new BigDecimal(text(in)));
    }

    private static void write(String text, DataOutputStream out) throws IOException {
        write(text.getBytes(StandardCharsets.UTF_8), out);
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(bytes(in), StandardCharsets.UTF_8);
    }

    /** Writes an array after its length. */
    static void write(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static byte[] bytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }
}
