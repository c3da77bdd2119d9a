package fernery.gallery.picture;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Images;
import fernery.model.Size;
import fernery.render.frame.Frame;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EnlargerTest {
    @Property(seed = "7", tries = 60)
    void agreesWithJava2DUpToRounding(
            @ForAll @IntRange(min = 1, max = 30) int width,
            @ForAll @IntRange(min = 1, max = 30) int height,
            @ForAll @IntRange(max = 100) int wider,
            @ForAll @IntRange(max = 100) int taller) {
        int[] noise = new SplittableRandom(width)
                .ints(width * height)
                .map(color -> color | 0xff000000)
                .toArray();
        Frame frame = new Frame(new Size(width, height), noise);
        Size size = new Size(width + wider, height + taller);
        int[] enlarged = new int[size.pixels()];

        Enlarger.enlarge(frame, size, enlarged);

        assertThat(Images.error(enlarged, byJava2D(frame, size))).isLessThan(1);
    }

    private static int[] byJava2D(Frame frame, Size size) {
        Size small = frame.size();
        BufferedImage source = new BufferedImage(small.width(), small.height(), BufferedImage.TYPE_INT_ARGB);
        source.setRGB(0, 0, small.width(), small.height(), frame.pixels(), 0, small.width());
        BufferedImage target = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = target.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(source, 0, 0, size.width(), size.height(), null);
        return target.getRGB(0, 0, size.width(), size.height(), null, 0, size.width());
    }
}
