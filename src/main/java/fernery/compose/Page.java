package fernery.compose;

import fernery.color.Colors;
import fernery.model.DepthRange;
import fernery.model.PageSize;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import fernery.render.frame.Lettering;
import fernery.render.frame.Painter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The content of an exported still image: either one picture, or a sheet of several with a heading and labels.
 *
 * @param preset the preset that the exported file reopens as, whose background lies behind the panels
 * @param lettering a sheet's text, or an empty list for a single picture
 */
public record Page(Preset preset, PageSize size, List<Panel> panels, List<Lettering> lettering) {
    /** A picture, and the position of its top left corner on the page in pixels. */
    public record Panel(Composition composition, int left, int top) {}

    public static Page of(Composition composition) {
        return of(composition, PageSize.of(composition.size()));
    }

    public static Page of(Composition composition, PageSize size) {
        return new Page(composition.preset(), size, List.of(new Panel(composition, 0, 0)), List.of());
    }

    /**
     * Returns a sheet of the given depths, or a single picture if there are none. Without a size, one is chosen to suit
     * the figure. This builds the figures, so it may be slow and may throw an {@code InputException}.
     */
    public static Page of(Preset preset, Optional<DepthRange> depths, Optional<PageSize> size) {
        if (depths.isPresent()) {
            return Sheet.of(preset, depths.get(), size);
        }
        return size.map(given -> of(Composition.of(preset, given.pixels()), given))
                .orElseGet(() -> of(Composition.of(preset)));
    }

    /** Returns a copy with another page size. The panels and text are not laid out again. */
    public Page with(PageSize other) {
        return new Page(preset, other, panels, lettering);
    }

    /** Returns the motion blur of a page that is one frame of a recording, if it has any. */
    public Optional<MotionBlur> blur() {
        return panels.get(0).composition().blur();
    }

    public boolean isSheet() {
        return !lettering.isEmpty();
    }

    /** Returns the text on the page: a sheet's heading, labels and credit, or a single picture's title and caption. */
    public List<Lettering> allLettering() {
        return isSheet()
                ? lettering
                : panels.get(0).composition().withoutSplats().lettering();
    }

    public Frame render(Renderer renderer) {
        int[] pixels = new int[size.pixels().pixels()];
        painter(renderer).paint(0, size.pixels().height(), pixels);
        return new Frame(size.pixels(), pixels);
    }

    public Painter painter(Renderer renderer) {
        List<Painter> painters = panels.stream()
                .map(panel -> panel.composition().painter(renderer.forShare(1.0 / panels.size())))
                .toList();
        if (!isSheet()) {
            return painters.get(0);
        }
        int width = size.pixels().width();
        Painter painter = (top, rows, pixels) -> {
            Arrays.fill(pixels, 0, rows * width, Colors.premultiplied(preset.get(Style.BACKGROUND)));
            for (int i = 0; i < panels.size(); i++) {
                paint(panels.get(i), painters.get(i), top, rows, pixels);
            }
        };
        return Lettering.over(painter, width, lettering);
    }

    private void paint(Panel panel, Painter painter, int top, int rows, int[] pixels) {
        Size own = panel.composition().size();
        int first = Math.max(top, panel.top());
        int count = Math.min(top + rows, panel.top() + own.height()) - first;
        if (count > 0) {
            int[] painted = new int[count * own.width()];
            painter.paint(first - panel.top(), count, painted);
            for (int row = 0; row < count; row++) {
                System.arraycopy(
                        painted,
                        row * own.width(),
                        pixels,
                        (first - top + row) * size.pixels().width() + panel.left(),
                        own.width());
            }
        }
    }
}
