package fernery.gallery.timeline;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Playback;
import fernery.playback.Readiness;
import fernery.text.Numbers;
import java.util.List;
import javafx.beans.Observable;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The transport bar: play, step, scrub, speed, loop and the choice of animation. */
public final class TransportBar extends HBox {
    private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0);

    /** A width in pixels. Below it, the toggles that are also in the menu are hidden to make room for the scrubber. */
    private static final double ROOMY = 620;

    /** How long the slider waits for a new picture during playback, in nanoseconds, before it moves without one. */
    private static final long LONGEST_STANDSTILL = 100_000_000;

    public final Action play;
    public final Action back;
    public final Action forward;
    public final Action loop;
    public final Action stepping;
    public final Action lanes;

    private final Playback playback;
    private final Slider slider = Controls.described(new Slider(0, 1, 0), "Position in the animation");
    private boolean following;
    private long movedNanos = System.nanoTime();

    public TransportBar(
            Playback playback,
            Observable picture,
            ObservableValue<Readiness> readiness,
            BooleanProperty keyframesShown,
            Action record) {
        this.playback = playback;
        play = new Action("Play or pause", playback::togglePlaying).key("Space");
        back = new Action("One depth back", () -> playback.step(-1)).key("Left");
        forward = new Action("One depth on", () -> playback.step(1)).key("Right");
        loop = Action.toggle("Loop", playback.loop);
        stepping = Action.toggle("Grow in whole steps", playback.stepping).key("S");
        lanes = Action.toggle("Keyframes", keyframesShown).key("K");
        ButtonBase playButton = Controls.styled(play.iconButton(MaterialDesignP.PLAY), "play");
        Controls.follow(
                playback.playing(),
                playing -> playButton.setGraphic(new FontIcon(playing ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY)));
        ComboBox<Double> speed =
                Controls.styled(Controls.choice("Speed", SPEEDS, value -> Numbers.exact(value) + "×"), "speed");
        speed.setId("speed");
        speed.setValue(playback.speed.get());
        playback.speed.bind(speed.valueProperty());
        ButtonBase recordButton = Controls.styled(record.button("Record"), "record");
        recordButton.setGraphic(new FontIcon(MaterialDesignR.RECORD));
        BooleanBinding roomy = widthProperty().greaterThan(ROOMY);
        recordButton.textProperty().bind(roomy.map(room -> room ? "Record" : ""));
        getStyleClass().add("transport");
        setMinWidth(0);
        getChildren()
                .addAll(
                        back.iconButton(MaterialDesignS.SKIP_PREVIOUS),
                        playButton,
                        forward.iconButton(MaterialDesignS.SKIP_NEXT),
                        animations(),
                        Controls.growing(new StackPane(new ReadinessBar(readiness), scrubber(picture))),
                        speed,
                        loop.iconButton(MaterialDesignR.REPEAT),
                        Controls.shownIf(stepping.iconButton(MaterialDesignS.STAIRS), roomy),
                        Controls.shownIf(lanes.iconButton(MaterialDesignR.RHOMBUS_OUTLINE), roomy),
                        recordButton);
    }

    private Node animations() {
        ComboBox<String> box =
                Controls.styled(Controls.choice("Animation", List.<String>of(), Controls::title), "animations");
        box.setId("animation");
        Runnable follow = () -> follow(() -> {
            List<String> names = playback.offered.names().get();
            if (!names.equals(box.getItems())) {
                box.getItems().setAll(names);
            }
            box.setValue(playback.animation().get().name());
        });
        Controls.follow(playback.animation(), animation -> follow.run());
        playback.offered.names().addListener((property, before, after) -> follow.run());
        box.valueProperty().addListener((property, before, name) -> {
            if (!following && name != null) {
                playback.play(name);
            }
        });
        return box;
    }

    public void focusScrubber() {
        slider.requestFocus();
    }

    /**
     * Builds the slider for the playhead. Like the keyframe lanes it shows the position along the tracks, not the time,
     * so in a bouncing animation it moves out and back.
     */
    private Node scrubber(Observable picture) {
        slider.setId("scrubber");
        slider.setBlockIncrement(0.01);
        slider.setMinWidth(50);
        // During playback the slider moves along with the pictures, since each move of its own repaints the window.
        picture.addListener(changed -> moveSlider());
        Controls.follow(playback.progress(), place -> {
            if (!playback.playing().get() || System.nanoTime() - movedNanos > LONGEST_STANDSTILL) {
                moveSlider();
            }
        });
        playback.playing()
                .addListener((property, before, after) ->
                        follow(() -> slider.setValue(playback.progress().get())));
        slider.valueProperty().addListener((property, before, place) -> {
            if (!following) {
                playback.scrub(place.doubleValue());
            }
        });
        return slider;
    }

    /** During playback, moves the slider only by a pixel or more, since each move lays out the bar again. */
    private void moveSlider() {
        double place = playback.progress().get();
        if (!playback.playing().get() || Math.abs(place - slider.getValue()) * slider.getWidth() >= 1) {
            movedNanos = System.nanoTime();
            follow(() -> slider.setValue(place));
        }
    }

    /** Runs {@code update} with a flag set, so that the controls' listeners do not treat the change as user input. */
    private void follow(Runnable update) {
        following = true;
        update.run();
        following = false;
    }
}
