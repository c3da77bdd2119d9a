package fernery.gallery.timeline;

import fernery.gallery.controls.Controls;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;

/**
 * A row of thumbnails of the figure at the stages that its growth passes through. Clicking one shows that stage.
 * Thumbnails that look blank are hidden.
 */
public final class DepthStrip extends HBox {
    private static final int WIDTH = 60;
    private static final int HEIGHT = 46;

    /** How much wider a button is than its thumbnail, in pixels. */
    private static final int SURROUND = 10;

    /** The least difference in a colour channel, out of 255, that counts as visible in a thumbnail. */
    private static final int MIN_CONTRAST = 28;

    private final DepthStripModel model;
    private final Thumbnails thumbnails;
    private final ObservableValue<Double> reached;

    /**
     * Limits the wait for thumbnails. When it finishes, the new buttons are shown even if some are not yet rendered.
     */
    private final PauseTransition deadline = new PauseTransition(Duration.millis(500));

    private List<Cell> steps = List.of();

    private record Cell(double value, Thumbnail picture, Button button) {}

    public DepthStrip(DepthStripModel model, Thumbnails thumbnails, ObservableValue<Boolean> shown) {
        this.model = model;
        this.thumbnails = thumbnails;
        reached = model.reached();
        getStyleClass().add("depth-strip");
        setMinWidth(0);
        // When the window shrinks, the buttons are too wide until they are rebuilt.
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        // Debounce, so that the strip is rebuilt when editing pauses and not at every move of a slider.
        PauseTransition rest = new PauseTransition(Duration.millis(200));
        rest.setOnFinished(event -> rebuild());
        deadline.setOnFinished(event -> showButtons());
        Controls.shownIf(this, shown);
        Stream.of(model.preset(), model.growth(), widthProperty(), visibleProperty())
                .forEach(input -> input.addListener((property, before, after) -> rest.playFromStart()));
        model.onOpened(() -> {
            discardSteps();
            showButtons();
            rest.playFromStart();
        });
        reached.addListener((property, before, after) -> mark());
    }

    private void rebuild() {
        Preset preset = model.preset().getValue();
        // To fit the width, first shrink the thumbnails. If that is not enough, show fewer moments.
        double room = getWidth() - 2 * SURROUND;
        double narrowest = preset.get(preset.growth()) >= 10_000 ? WIDTH : HEIGHT * 0.7;
        List<Double> stages =
                isVisible() ? model.stages(Math.max(2, (int) (room / (narrowest + SURROUND)))) : List.of();
        int width = (int) Math.max(narrowest, Math.min(WIDTH, room / Math.max(1, stages.size()) - SURROUND));
        discardSteps();
        steps = stages.stream().map(stage -> step(preset, stage)).toList();
        deadline.playFromStart();
        Size size = new Size(width, HEIGHT);
        steps.forEach(step ->
                step.picture().show(DepthStripModel.pictureOf(preset, step.value(), size), width, HEIGHT, false));
    }

    /** Forgets the steps, and withdraws the requests for those of their thumbnails that are not yet rendered. */
    private void discardSteps() {
        steps.stream()
                .map(Cell::picture)
                .filter(old -> old.still().get().isEmpty())
                .forEach(Thumbnail::clear);
        steps = List.of();
    }

    private Cell step(Preset preset, double value) {
        Thumbnail picture = new Thumbnail(thumbnails);
        String number = Numbers.readable(value, 4);
        Button button = Controls.styled(new Button(number, picture), "stage");
        button.setOnAction(event -> model.goTo(value));
        Controls.described(button, "Go to " + preset.growth().name() + " " + number);
        Controls.shownIf(
                button,
                picture.still()
                        .map(image -> image.filter(DepthStrip::showsSomething).isPresent()));
        picture.still().addListener((property, before, after) -> {
            if (steps.stream().allMatch(step -> step.picture().still().get().isPresent())) {
                showButtons();
            }
            mark();
        });
        return new Cell(value, picture, button);
    }

    private void showButtons() {
        deadline.stop();
        getChildren().setAll(steps.stream().map(Cell::button).toList());
        mark();
    }

    private static boolean showsSomething(Image image) {
        PixelReader pixels = image.getPixelReader();
        int width = (int) image.getWidth();
        int corner = pixels.getArgb(0, 0);
        return IntStream.range(0, width * (int) image.getHeight())
                .map(i -> pixels.getArgb(i % width, i / width))
                .anyMatch(pixel -> IntStream.of(0, 8, 16, 24)
                        .anyMatch(shift ->
                                Math.abs(((pixel >> shift) & 255) - ((corner >> shift) & 255)) >= MIN_CONTRAST));
    }

    /** Highlights the button that stands for the depth on screen. Only those known to be blank are passed over. */
    private void mark() {
        List<Double> offered = steps.stream()
                .filter(step -> step.button().isVisible()
                        || step.picture().still().get().isEmpty())
                .map(Cell::value)
                .toList();
        double current = offered.isEmpty() ? Double.NaN : model.nearest(offered, reached.getValue());
        steps.forEach(step -> step.button().pseudoClassStateChanged(Controls.MARKED, step.value() == current));
    }
}
