package fernery.render;

import fernery.color.Colors;
import fernery.figure.Lazy;
import fernery.model.Limits;
import fernery.model.Style;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/**
 * The text above a figure.
 *
 * @param size the font's size in pixels
 * @param baseline pixels from the top of the picture
 */
public record Title(String text, double size, double baseline, int color) {

    private static final double WIDEST = 0.92;
    private static final Lazy<Font> FONT = new Lazy<>(Title::load);

    /** The title, made small enough to fit, if it has one. */
    public static Optional<Title> of(FramedFigure framed) {
        String text =
                framed.settings().get(Style.TITLE).replaceAll("\\p{Cc}", " ").strip();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        double size = 0.042 * framed.size().shorter();
        size *= Math.min(1, WIDEST * framed.size().width() / layout(text, size).getAdvance());
        int background = framed.settings().get(Style.BACKGROUND);
        boolean onDark = Colors.alpha(background) > 127 && Colors.luma(background) < 0.5;
        return Optional.of(new Title(text, size, 0.085 * framed.size().shorter(), onDark ? 0xffeef1f6 : 0xff1c2230));
    }

    /** Wraps a painter so that it writes this title over its rows. */
    Painter over(Painter painter, int width) {
        TextLayout layout = layout(text, size);
        Shape shape =
                layout.getOutline(AffineTransform.getTranslateInstance((width - layout.getAdvance()) / 2, baseline));
        Rectangle box = shape.getBounds().intersection(new Rectangle(width, Limits.SIDE));
        if (box.isEmpty()) {
            return painter;
        }
        byte[] mask = mask(shape, box);
        return (top, rows, pixels) -> {
            painter.paint(top, rows, pixels);
            for (int row = Math.max(top, box.y); row < Math.min(top + rows, box.y + box.height); row++) {
                for (int x = 0; x < box.width; x++) {
                    int index = (row - top) * width + box.x + x;
                    pixels[index] =
                            Colors.mix(pixels[index], color, (mask[(row - box.y) * box.width + x] & 255) / 255.0);
                }
            }
        };
    }

    private static byte[] mask(Shape shape, Rectangle box) {
        BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.translate(-box.x, -box.y);
        graphics.setColor(Color.WHITE);
        graphics.fill(shape);
        graphics.dispose();
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    private static TextLayout layout(String text, double size) {
        Font font = FONT.get().canDisplayUpTo(text) < 0 ? FONT.get() : new Font(Font.SANS_SERIF, Font.BOLD, 1);
        return new TextLayout(text, font.deriveFont((float) size), new FontRenderContext(null, true, true));
    }

    /** The font is bundled, so that a title has the same pixels on every machine that shares a recording. */
    private static Font load() {
        try (InputStream in = Title.class.getResourceAsStream("/assets/fonts/Inter-SemiBold.otf")) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new UncheckedIOException(
                    new IOException("cannot load the title's font; is fontconfig installed?", e));
        }
    }
}
