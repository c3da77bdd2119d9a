package fernery.gallery.lesson;

import fernery.gallery.controls.Controls;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Assembles the teaching features for a window: the rule diagram, the measurements and the presenter's controls. */
public final class Lesson {
    public final MeasurementsModel measurements;
    public final PresenterActions actions;

    private final Presentation presentation;
    private final RuleModel rule;
    private final StageCaption caption;

    public Lesson(Services services, OpenPreset open, Playback playback, Presentation presentation) {
        this.presentation = presentation;
        rule = new RuleModel(services, open);
        measurements = new MeasurementsModel(services, open, playback);
        caption = new StageCaption(services, open, playback, presentation.running);
        actions = new PresenterActions(presentation, rule, measurements);
    }

    public Node sections() {
        return new LessonSections(rule, measurements);
    }

    /** Adds the presenter's panels to either end of the picture's row, when the first presentation starts. */
    public void placeIn(Pane row, Region window) {
        presentation.running.addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Boolean> running, Boolean before, Boolean after) {
                running.removeListener(this);
                row.getChildren()
                        .add(
                                0,
                                Controls.shownIf(
                                        new PresenterPanel(
                                                presentation, caption, measurements.presented, actions, window),
                                        presentation.running));
                row.getChildren().add(new PresenterAside(presentation, rule, measurements, window.widthProperty()));
            }
        });
    }
}
