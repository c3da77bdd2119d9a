package fernery.gallery.lesson;

import fernery.concurrent.Lazy;
import fernery.gallery.controls.Controls;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The side panel of a presentation. It shows the rule or the measurements, scaled up to be read across a room. */
final class PresenterAside extends Region {
    /** The panel's width, as a fraction of the window's. */
    private static final double SHARE = 0.34;

    /** The width in pixels at which the content is laid out, before it is scaled to fit the panel. */
    private static final double CARD = 310;

    private static final double MARGIN = 20;

    private final VBox card = Controls.styled(new VBox(), "presenter-card");
    private final javafx.scene.transform.Scale scale = new javafx.scene.transform.Scale();

    PresenterAside(
            Presentation presentation,
            RuleModel rule,
            MeasurementsModel measurements,
            ObservableValue<Number> windowWidth) {
        backgroundProperty().bind(presentation.backdrop().map(Backdrop::fill));
        prefWidthProperty().bind(windowWidth.map(width -> Math.rint(SHARE * width.doubleValue())));
        setMinSize(USE_PREF_SIZE, 0);
        setPrefHeight(0);
        card.getTransforms().add(scale);
        getChildren().add(card);
        Lazy<Node> picture = new Lazy<>(() -> new RuleView(rule));
        Lazy<Node> numbers = new Lazy<>(() -> new MeasurementsView(measurements));
        Runnable update = () -> card.getChildren()
                .setAll(
                        presentation.rule.get()
                                ? List.of(picture.get())
                                : measurements.presented.get() ? List.of(numbers.get()) : List.of());
        // Only one fits, so showing either hides the other.
        Map.of(presentation.rule, measurements.presented, measurements.presented, presentation.rule)
                .forEach((shown, other) -> shown.addListener((property, before, on) -> {
                    other.set(other.get() && !on);
                    update.run();
                }));
        presentation.running.addListener((property, before, after) ->
                Stream.of(presentation.rule, measurements.presented).forEach(shown -> shown.set(false)));
        Controls.shownIf(this, presentation.rule.or(measurements.presented));
    }

    @Override
    protected void layoutChildren() {
        double height = Math.max(1, card.prefHeight(CARD));
        double factor = Math.max(0.1, Math.min((getWidth() - 2 * MARGIN) / CARD, (getHeight() - 2 * MARGIN) / height));
        scale.setX(factor);
        scale.setY(factor);
        card.resizeRelocate((getWidth() - factor * CARD) / 2, (getHeight() - factor * height) / 2, CARD, height);
    }
}
