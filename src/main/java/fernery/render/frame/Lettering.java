package fernery.render.frame;

import fernery.color.Colors;
import fernery.concurrent.Lazy;
import fernery.geometry.Point;
import fernery.model.Limits;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/**
 * A line of text in a picture. Lengths are in pixels, and positions are measured from the picture's top left corner.
 *
 * @param size the font size
 * @param middle the x coordinate of the text's centre
 * @param baseline the y coordinate of the baseline
 * @param backgroundColor the ARGB colour of a rounded rectangle behind the text, or transparent for none
 */
public record Lettering(
        String text, boolean bold, double size, double middle, double baseline, int color, int backgroundColor) {
    private static final Lazy<Font> BOLD = new Lazy<>(() -> load("SemiBold"));
    private static final Lazy<Font> REGULAR = new Lazy<>(() -> load("Regular"));

    /**
     * Returns text whose baseline is centred on {@code at}, shrunk from the font size {@code size} if needed to fit
     * {@code width}. Control characters become spaces. Returns empty if the text is blank.
     */
    public static Optional<Lettering> fitted(
            String text, boolean bold, double size, Point at, double width, int color) {
        return Optional.of(text.replaceAll("\\p{Cc}", " ").strip())
                .filter(line -> !line.isEmpty())
                .map(line -> new Lettering(line, bold, size, at.x(), at.y(), color, Colors.TRANSPARENT))
                .map(full -> full.scaled(Math.min(1, width / full.width())));
    }

    private Lettering scaled(double factor) {
        return new Lettering(text, bold, size * factor, middle, baseline, color, backgroundColor);
    }

    /** Returns a copy with another colour for the rectangle behind the text. */
    Lettering withBackground(int otherPlate) {
        return new Lettering(text, bold, size, middle, baseline, color, otherPlate);
    }

    /** Returns a copy whose colours have their opacity multiplied by a factor from 0 to 1. */
    public Lettering faded(double opacity) {
        return new Lettering(
                text,
                bold,
                size,
                middle,
                baseline,
                Colors.faded(color, opacity),
                Colors.faded(backgroundColor, opacity));
    }

    public double width() {
        return layout().getAdvance();
    }

    /** Returns the outlines of the glyphs, positioned in the picture. */
    public Shape outline() {
        return layout().getOutline(AffineTransform.getTranslateInstance(middle - width() / 2, baseline));
    }

    /** Returns the rounded rectangle behind the text, which is filled with the {@link #backgroundColor} colour. */
    public RoundRectangle2D backgroundShape() {
        return new RoundRectangle2D.Double(
                middle - width() / 2 - 0.7 * size,
                baseline - 1.15 * size,
                width() + 1.4 * size,
                1.6 * size,
                size,
                size);
    }

    /** Returns whether the bundled font, or else the system's sans-serif font, can display every character. */
    public boolean isLegible() {
        return font().canDisplayUpTo(text) < 0;
    }

    /** Returns a painter that draws lines of text over the output of another, whose picture is {@code width} wide. */
    public static Painter over(Painter painter, int width, List<Lettering> lines) {
        Painter lettered = painter;
        for (Lettering line : lines) {
            if (Colors.alpha(line.backgroundColor) > 0) {
                lettered = over(lettered, width, line.backgroundShape(), line.backgroundColor);
            }
            lettered = over(lettered, width, line.outline(), line.color);
        }
        return lettered;
    }

    private static Painter over(Painter painter, int width, Shape shape, int color) {
        Rectangle box = shape.getBounds().intersection(new Rectangle(width, Limits.SIDE));
        if (box.isEmpty()) {
            return painter;
        }
        byte[] mask = mask(shape, box);
        double opacity = Colors.alpha(color) / 255.0;
        return (top, rows, pixels) -> {
            painter.paint(top, rows, pixels);
            for (int row = Math.max(top, box.y); row < Math.min(top + rows, box.y + box.height); row++) {
                for (int x = 0; x < box.width; x++) {
                    int index = (row - top) * width + box.x + x;
                    double coverage = (mask[(row - box.y) * box.width + x] & 255) / 255.0;
                    pixels[index] = Colors.mix(pixels[index], color | Colors.BLACK, coverage * opacity);
                }
            }
        };
    }

    private static byte[] mask(Shape shape, Rectangle box) {
        BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.translate(-box.x, -box.y);
        graphics.setColor(java.awt.Color.WHITE);
        graphics.fill(shape);
        graphics.dispose();
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    private TextLayout layout() {
        return new TextLayout(text, font().deriveFont((float) size), new FontRenderContext(null, true, true));
    }

    private Font font() {
        Font own = (bold ? BOLD : REGULAR).get();
        return own.canDisplayUpTo(text) < 0 ? own : new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1);
    }

    /**
     * Loads a bundled font. Bundling gives a title the same pixels on every machine that renders part of a recording.
     */
    private static Font load(String weight) {
        try (InputStream in = Lettering.class.getResourceAsStream("/assets/fonts/Inter-" + weight + ".otf")) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new UncheckedIOException(
                    new IOException("cannot load the title's font; is fontconfig installed?", e));
        }
    }
}
