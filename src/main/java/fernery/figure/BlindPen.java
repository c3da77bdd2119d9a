package fernery.figure;

/** Sees and draws nothing, for running through a drawing only to count. */
final class BlindPen implements Pen {
    @Override
    public Sight sight(double x, double y, double radius, double width) {
        return Sight.HIDDEN;
    }

    @Override
    public double point() {
        return 1;
    }

    @Override
    public void segment(double x1, double y1, double x2, double y2, double width, int color) {}

    @Override
    public void dot(double x, double y, double size, int color) {}

    @Override
    public void cell(double x, double y, double width, double height, int color) {}

    @Override
    public void polygon(double[] corners, int count, int color) {}
}
