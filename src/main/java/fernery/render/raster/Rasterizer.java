package fernery.render.raster;

/** Draws anti-aliased lines, discs and boxes onto a layer, in its current colour. All lengths are in pixels. */
public final class Rasterizer {
    private final Layer layer;

    public Rasterizer(Layer layer) {
        this.layer = layer;
    }

    void line(double x1, double y1, double x2, double y2, double width) {
        if (width >= 1) {
            capsule(x1, y1, x2, y2, width / 2);
        } else if (Math.abs(x2 - x1) >= Math.abs(y2 - y1)) {
            hairline(x1, y1, x2, y2, width, false);
        } else {
            hairline(y1, x1, y2, x2, width, true);
        }
    }

    /** Draws a line with round caps. A pixel's coverage comes from the signed distance of its centre to the outline. */
    private void capsule(double x1, double y1, double x2, double y2, double radius) {
        double reach = radius + 0.5;
        double dx = x2 - x1;
        double dy = y2 - y1;
        double squared = Math.max(1e-12, dx * dx + dy * dy);
        double inverse = 1 / squared;
        boolean level = Math.abs(dy) < 1e-6;
        double slope = level ? 0 : dx / dy;
        double halfRun = level ? Double.POSITIVE_INFINITY : reach * Math.sqrt(squared) / Math.abs(dy);
        double left = Math.min(x1, x2) - reach;
        double right = Math.max(x1, x2) + reach;
        int lastRow = lastCentre(Math.max(y1, y2) + reach, layer.bottom);
        for (int row = firstCentre(Math.min(y1, y2) - reach, layer.top); row <= lastRow; row++) {
            double y = row + 0.5 - y1;
            double crossing = x1 + y * slope;
            int first = firstCentre(Math.max(left, crossing - halfRun), 0);
            int last = lastCentre(Math.min(right, crossing + halfRun), layer.width);
            int index = first <= last ? layer.markDirty(row, first, last) : 0;
            for (int column = first; column <= last; column++, index++) {
                double x = column + 0.5 - x1;
                double along = (x * dx + y * dy) * inverse;
                along = along < 0 ? 0 : along > 1 ? 1 : along;
                double offX = x - along * dx;
                double offY = y - along * dy;
                float coverage = (float) (reach - Math.sqrt(offX * offX + offY * offY));
                if (coverage > 0) {
                    layer.conjointOver(index, coverage < 1 ? coverage : 1);
                }
            }
        }
    }

    /**
     * Draws a line less than a pixel wide, much as in Xiaolin Wu, "An Efficient Antialiasing Technique" (1991). It
     * steps along the major axis u, and spreads each step's exact area over at least one pixel of the minor axis v.
     */
    private void hairline(double u1, double v1, double u2, double v2, double width, boolean steep) {
        if (u1 == u2) {
            return;
        }
        double slope = (v2 - v1) / (u2 - u1);
        double thickness = width * Math.sqrt(1 + slope * slope);
        double half = Math.max(1, thickness) / 2;
        double density = Math.min(1, thickness);
        double from = Math.max(Math.min(u1, u2), steep ? layer.top : 0);
        double to = Math.min(Math.max(u1, u2), steep ? layer.bottom : layer.width);
        for (int u = (int) from; u < to && from < to; u++) {
            double start = Math.max(from, u);
            double end = Math.min(to, u + 1);
            double v = v1 + ((start + end) / 2 - u1) * slope;
            for (int across = (int) Math.floor(v - half); across < v + half && Math.abs(v) < 1e9; across++) {
                add(
                        steep ? across : u,
                        steep ? u : across,
                        overlap(v - half, v + half, across) * (end - start) * density);
            }
        }
    }

    public void disc(double x, double y, double diameter) {
        if (diameter < 1) {
            splat(x, y, Math.PI / 4 * diameter * diameter);
            return;
        }
        double reach = diameter / 2 + 0.5;
        int first = firstCentre(x - reach, 0);
        int last = lastCentre(x + reach, layer.width);
        int lastRow = first <= last ? lastCentre(y + reach, layer.bottom) : -1;
        for (int row = firstCentre(y - reach, layer.top); row <= lastRow; row++) {
            int index = layer.markDirty(row, first, last);
            for (int column = first; column <= last; column++, index++) {
                float coverage = discCoverage(column + 0.5 - x, row + 0.5 - y, diameter);
                if (coverage > 0) {
                    layer.conjointOver(index, coverage < 1 ? coverage : 1);
                }
            }
        }
    }

    /**
     * Returns a disc's coverage of a pixel at an offset from the disc's centre, not clamped to the range 0 to 1.
     * Coverage is approximated as linear in the squared distance, which avoids a square root.
     */
    public static float discCoverage(double across, double down, double diameter) {
        double reach = diameter / 2 + 0.5;
        return (float) ((reach * reach - down * down - across * across) * (1 / diameter));
    }

    /** Draws a glow whose opacity falls off from the centre as (1 - distance / radius)². */
    void glow(double x, double y, double radius) {
        int first = firstCentre(x - radius, 0);
        int last = lastCentre(x + radius, layer.width);
        int lastRow = first <= last ? lastCentre(y + radius, layer.bottom) : -1;
        for (int row = firstCentre(y - radius, layer.top); row <= lastRow; row++) {
            double dy = row + 0.5 - y;
            int index = layer.markDirty(row, first, last);
            for (int column = first; column <= last; column++, index++) {
                double dx = column + 0.5 - x;
                float strength = (float) (1 - Math.sqrt(dx * dx + dy * dy) / radius);
                if (strength > 0) {
                    layer.over(index, strength * strength);
                }
            }
        }
    }

    /** Spreads {@code area} square pixels of coverage evenly over a square that is at least one pixel wide. */
    public void splat(double x, double y, double area) {
        double half = area > 1 ? Math.sqrt(area) / 2 : 0.5;
        box(x - half, y - half, x + half, y + half, Math.min(1, area));
    }

    /** Adds to each pixel the exact area that an axis-aligned box covers in it, multiplied by {@code density}. */
    void box(double left, double top, double right, double bottom, double density) {
        if (right <= 0 || left >= layer.width || bottom <= layer.top || top >= layer.bottom) {
            return;
        }
        int first = left > 0 ? (int) left : 0;
        int last = Math.min((int) right, layer.width - 1);
        int lastRow = Math.min((int) bottom, layer.bottom - 1);
        for (int row = Math.max((int) top, layer.top); row <= lastRow; row++) {
            double height = overlap(top, bottom, row) * density;
            int index = layer.markDirty(row, first, last);
            for (int column = first; column <= last; column++, index++) {
                layer.disjointOver(index, (float) (overlap(left, right, column) * height));
            }
        }
    }

    private static double overlap(double from, double to, int pixel) {
        return (to < pixel + 1 ? to : pixel + 1) - (from > pixel ? from : pixel);
    }

    private void add(int column, int row, double coverage) {
        if (column >= 0 && column < layer.width && row >= layer.top && row < layer.bottom) {
            layer.disjointOver(layer.markDirty(row, column, column), (float) coverage);
        }
    }

    /** Returns the first pixel whose centre lies beyond a position, but at least {@code least}. */
    private static int firstCentre(double position, int least) {
        return Math.max(least, (int) (position + 0.5));
    }

    /** Returns the last pixel below {@code end} whose centre lies before a position, or -1 if there is none. */
    private static int lastCentre(double position, int end) {
        return position < 0 ? -1 : Math.min(end, (int) (position + 0.5)) - 1;
    }
}
