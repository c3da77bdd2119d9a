package fernery.gallery.viewer;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** A progress bar and cancel button that show during {@link SlowWork}. */
public final class SlowWorkBar extends HBox {
    public SlowWorkBar(ObservableValue<Optional<SlowWork>> work) {
        getStyleClass().addAll("row", "slow-work");
        setMinWidth(USE_PREF_SIZE);
        Label label = Controls.label("");
        ProgressBar bar = Controls.described(new ProgressBar(), "Progress");
        Controls.follow(
                work,
                now -> now.ifPresent(known -> {
                    label.setText(known.label());
                    bar.setProgress(Math.max(0.03, known.share()));
                }));
        ButtonBase cancel = new Action(
                        "Stop calculating",
                        () -> work.getValue().ifPresent(known -> known.cancel().run()))
                .button("Cancel");
        getChildren().addAll(label, bar, cancel);
        Controls.shownIf(this, work.map(Optional::isPresent));
    }
}
