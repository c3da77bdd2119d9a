package fernery.gallery.editor.complex;

import fernery.formula.Complex;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.viewer.Overlay;
import fernery.gallery.viewer.ViewerModel;
import fernery.geometry.Point;
import fernery.model.Viewport;
import fernery.sound.Melody;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;

/** Draws the picked point's orbit over the picture, and provides the Orbit menu and the floating bar for the point. */
public final class OrbitBar implements FamilyEditor, Overlay {
    private static final Color PATH = Color.rgb(255, 255, 255, 0.75);
    private static final Color SHADE = Color.rgb(0, 0, 0, 0.35);
    private static final Color LIT = Color.web("#ffd166");

    /** A distance in pixels from the picture's top left. The orbit is drawn up to the first iterate this far away. */
    private static final double FARTHEST = 2e4;

    private final Action pickMiddle;
    private final Action julia;
    private final Action listen;
    private final Action save;

    private final OrbitModel orbits;
    private final HBox bar;

    public OrbitBar(OrbitModel orbits, ViewerModel viewer) {
        this.orbits = orbits;

        ObservableValue<Boolean> picked = orbits.picked().map(Optional::isPresent);
        ObservableValue<Boolean> audible = orbits.picked().map(melody -> melody.isPresent() && orbits.hasSound());
        pickMiddle = new Action(
                        "Pick the middle point",
                        () -> viewer.viewport()
                                .ifPresent(
                                        view -> click(view.toPixel(view.view().exactCenter()), view)))
                .key("P")
                .onlyIf(orbits.pickable());
        julia = new Action("Open its Julia set", orbits::openJulia).key("J").onlyIf(picked);
        listen = new Action("Listen", this::playOrStop).key("L").onlyIf(audible);
        save = new Action("Save as WAV…", orbits::save).onlyIf(audible);
        ButtonBase play = listen.button("Listen");
        play.textProperty().bind(orbits.playingNote().map(note -> note.intValue() < 0 ? "Listen" : "Stop"));
        bar = Controls.row(
                field(),
                julia.button("Julia set"),
                play,
                save.iconButton(MaterialDesignD.DOWNLOAD),
                new Action("Clear the point", orbits::clear).iconButton(MaterialDesignC.CLOSE));
        Controls.shownIf(Controls.styled(bar, "floating", "orbit-bar"), picked);
    }

    @Override
    public List<Region> bars() {
        return List.of(bar);
    }

    @Override
    public Map<String, List<List<Action>>> menus() {
        List<Action> examples = Melody.EXAMPLES.stream()
                .map(example -> new Action(example.getKey(), () -> orbits.playExample(example.getValue())))
                .toList();
        return Map.of("_Orbit", List.of(List.of(pickMiddle, julia, listen, save), examples));
    }

    @Override
    public List<Overlay> overlays() {
        return List.of(this);
    }

    @Override
    public List<Observable> inputs() {
        return List.of(orbits.picked(), orbits.playingNote());
    }

    @Override
    public Optional<Complex> pickedOrbit() {
        return orbits.picked()
                .get()
                .filter(any -> orbits.hasSound())
                .map(melody -> new Complex(melody.re(), melody.im()));
    }

    @Override
    public void close() {
        orbits.close();
    }

    private TextField field() {
        TextField field = Controls.styled(Controls.described(new TextField(), "The picked point"), "code");
        field.setId("picked");
        Controls.follow(
                orbits.picked(),
                picked -> picked.ifPresent(melody -> field.setText(new Complex(melody.re(), melody.im()).toString())));
        field.setOnAction(event -> orbits.pick(field.getText()));
        return field;
    }

    private void playOrStop() {
        if (orbits.playingNote().get() < 0) {
            orbits.play();
        } else {
            orbits.stop();
        }
    }

    @Override
    public void click(Point pointer, Viewport view) {
        Point at = view.toFigure(pointer.x(), pointer.y());
        // Round to about a tenth of a pixel, since further digits mean nothing.
        int decimals = 1 + (int) -Math.log10(Math.max(Double.MIN_NORMAL, view.pixel()));
        DoubleUnaryOperator round = value -> BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
        orbits.pick(new Complex(round.applyAsDouble(at.x()), round.applyAsDouble(at.y())));
    }

    @Override
    public void paint(GraphicsContext graphics, Viewport view) {
        List<Point> points = orbits.orbit().stream()
                .map(z -> view.toPixel(new Point(z.re(), z.im())))
                .takeWhile(point -> point.distance(Point.ORIGIN) < FARTHEST)
                .toList();
        if (points.isEmpty()) {
            return;
        }
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        for (Color color : List.of(SHADE, PATH)) {
            graphics.setStroke(color);
            graphics.setLineWidth(color.equals(PATH) ? 1 : 3);
            graphics.strokePolyline(
                    points.stream().mapToDouble(Point::x).toArray(),
                    points.stream().mapToDouble(Point::y).toArray(),
                    points.size());
        }
        points.forEach(point -> disc(graphics, point, 2.5, Color.WHITE));
        disc(graphics, points.get(0), 5, Color.WHITE);
        int note = orbits.playingNote().get();
        if (note >= 0 && note < points.size()) {
            disc(graphics, points.get(note), 14, LIT.deriveColor(0, 1, 1, 0.3));
            disc(graphics, points.get(note), 6, LIT);
        }
    }

    private static void disc(GraphicsContext graphics, Point at, double radius, Color color) {
        graphics.setFill(color);
        graphics.fillOval(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
    }
}
