package fernery.gallery.timeline;

import fernery.gallery.controls.Controls;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.GrowthSteps;
import fernery.model.Preset;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** The figure at each depth up to its own, side by side. A click goes there. */
public final class DepthStrip extends HBox {

    private static final int WIDTH = 60;
    private static final int HEIGHT = 46;
    /** Pixels of a button beyond its picture. */
    private static final int SURROUND = 10;

    private final DepthStripModel model;
    private final Thumbnails thumbnails;
    private final ObservableValue<Double> reached;
    private final List<Thumbnail> pictures = new ArrayList<>();
    private List<Double> stages = List.of();

    public DepthStrip(DepthStripModel model, Thumbnails thumbnails) {
        this.model = model;
        reached = model.reached();
        this.thumbnails = thumbnails;
        getStyleClass().add("depth-strip");
        setMinWidth(0);
        // It is made anew once the edits rest, not at every move of a slider.
        PauseTransition rest = new PauseTransition(Duration.millis(200));
        rest.setOnFinished(event -> rebuild());
        model.edited().addListener((property, before, after) -> rest.playFromStart());
        widthProperty().addListener((property, before, after) -> rest.playFromStart());
        Controls.shownIf(this, model.shown);
        visibleProperty().addListener((property, before, after) -> rest.playFromStart());
        reached.addListener((property, before, frame) -> mark());
    }

    private void rebuild() {
        pictures.forEach(Thumbnail::clear);
        pictures.clear();
        Preset preset = model.preset();
        List<Double> all = isVisible() ? GrowthSteps.of(preset) : List.of();
        // Small pictures before fewer of them; and then evenly spaced ones, the first and last among them.
        double room = getWidth() - 2 * SURROUND;
        int width = (int) Math.max(HEIGHT * 0.7, Math.min(WIDTH, room / Math.max(1, all.size()) - SURROUND));
        int count = Math.min(all.size(), Math.max(2, (int) (room / (width + SURROUND))));
        stages = IntStream.range(0, count)
                .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
                .toList();
        getChildren()
                .setAll(stages.stream()
                        .map(stage -> button(preset, stage, width))
                        .toList());
        mark();
    }

    private Node button(Preset preset, double stage, int width) {
        Thumbnail picture = new Thumbnail(thumbnails, false);
        pictures.add(picture);
        picture.show(preset.grownTo(stage), width, HEIGHT);
        String number = stage >= 1e6
                ? Numbers.rounded(stage / 1e6, 2) + "M"
                : stage >= 1e4 ? Numbers.rounded(stage / 1e3, 3) + "k" : Numbers.rounded(stage, 4);
        Button button = new Button(number, picture);
        button.setOnAction(event -> model.goTo(stage));
        return Controls.styled(
                Controls.described(button, "Go to " + preset.growth().name() + " " + number), "stage");
    }

    private void mark() {
        double now = reached.getValue();
        for (int i = 0; i < stages.size(); i++) {
            boolean current = now >= stages.get(i) && (i + 1 == stages.size() || now < stages.get(i + 1));
            getChildren().get(i).pseudoClassStateChanged(Controls.MARKED, current);
        }
    }
}
