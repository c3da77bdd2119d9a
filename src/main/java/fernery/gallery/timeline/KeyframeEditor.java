package fernery.gallery.timeline;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Labels;
import fernery.gallery.controls.NumberField;
import fernery.gallery.state.Keyframes;
import fernery.gallery.state.Messages;
import fernery.gallery.state.Playback;
import fernery.library.TomlWriter;
import fernery.model.Parameter;
import fernery.model.Timing;
import fernery.model.Track;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The timeline: one row of keyframes, called a lane, for each track of the animation, and its timing controls. */
public final class KeyframeEditor extends VBox {
    private static final double NUDGE = 0.02;

    private final Playback playback;
    private final Messages messages;
    private final Keyframes keyframes;
    private final VBox lanes = new VBox();
    private final ScrollPane scroll = new ScrollPane(lanes);
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private List<Track<?>> tracks = List.of();
    /** The description of the keyframe that gets the focus back when the lanes are rebuilt, or empty for none. */
    private String focused = "";

    public KeyframeEditor(Playback playback, Messages messages, Keyframes keyframes) {
        this.playback = playback;
        this.messages = messages;
        this.keyframes = keyframes;
        getStyleClass().add("lanes");
        scroll.setFitToWidth(true);
        scroll.prefViewportHeightProperty()
                .bind(Bindings.min(3, Bindings.size(lanes.getChildren())).multiply(26));
        scroll.setMinHeight(USE_PREF_SIZE);
        Label hint =
                Controls.label("To make a keyframe: click a lane, set a value, and press ◆ beside its name.", "hint");
        hint.setWrapText(true);
        hint.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(timing(), scroll, hint);
        Controls.shownIf(this, keyframes.shown);
        Controls.follow(playback.animation(), animation -> show(animation.tracks()));
        InvalidationListener movePlayhead = changed -> {
            if (keyframes.shown.get()) {
                progress.set(playback.progress().get());
            }
        };
        playback.progress().addListener(movePlayhead);
        keyframes.shown.addListener(movePlayhead);
    }

    private Node timing() {
        NumberField seconds = Controls.described(
                new NumberField(4, value -> keyframes.retime(timing -> timing.lasting(value)), messages::problem),
                "Seconds in one cycle");
        seconds.setId("seconds");
        ComboBox<Timing.Repeat> repeat = options("Repeat", Timing.Repeat.values());
        ComboBox<Timing.Easing> easing = options("Easing", Timing.Easing.values());
        Controls.follow(playback.animation(), animation -> {
            seconds.show(animation.timing().seconds());
            repeat.setValue(animation.timing().repeat());
            easing.setValue(animation.timing().easing());
        });
        repeat.setOnAction(event -> retime(timing -> timing.with(repeat.getValue())));
        easing.setOnAction(event -> retime(timing -> timing.with(easing.getValue())));
        return Controls.row(
                seconds,
                Controls.label("s", "text-muted"),
                repeat,
                easing,
                Controls.spacer(),
                new Action("New animation", keyframes::startAnimation).iconButton(MaterialDesignP.PLAYLIST_PLUS));
    }

    private void retime(UnaryOperator<Timing> change) {
        Timing now = playback.animation().get().timing();
        if (!change.apply(now).equals(now)) {
            keyframes.retime(change);
        }
    }

    private static <E extends Enum<E>> ComboBox<E> options(String name, E[] values) {
        return Controls.choice(
                name, List.of(values), value -> Controls.title(value.name().toLowerCase(Locale.ROOT)));
    }

    private void show(List<Track<?>> shown) {
        if (!shown.equals(tracks)) {
            boolean added = !tracks.isEmpty() && shown.size() > tracks.size() && shown.containsAll(tracks);
            tracks = shown;
            lanes.getChildren().setAll(shown.stream().map(this::lane).toList());
            lanes.lookupAll(".keyframe").stream()
                    .filter(mark -> focused.equals(mark.getUserData()))
                    .forEach(Node::requestFocus);
            focused = "";
            if (added) {
                scroll.applyCss();
                scroll.layout();
                scroll.setVvalue(1);
            }
        }
    }

    private <T> Node lane(Track<T> track) {
        Pane rail = Controls.growing(Controls.styled(new Pane(), "rail"));
        Region playhead = Controls.styled(new Region(), "playhead");
        playhead.translateXProperty().bind(rail.widthProperty().multiply(progress));
        playhead.setMouseTransparent(true);
        rail.getChildren().add(playhead);
        EventHandler<MouseEvent> scrub = event -> {
            if (rail.equals(event.getTarget())) {
                playback.scrub(event.getX() / rail.getWidth());
            }
        };
        rail.setOnMousePressed(scrub);
        rail.setOnMouseDragged(scrub);
        track.keyframes().forEach(keyframe -> rail.getChildren().add(mark(track, keyframe, rail)));
        String name = name(track.parameter());
        return Controls.styled(
                Controls.row(
                        Controls.label(name, "lane-name"),
                        rail,
                        new Action("Remove the track " + name, () -> keyframes.remove(track))
                                .iconButton(MaterialDesignC.CLOSE)),
                "lane");
    }

    /** Returns the label of the parameter's field. Numbered sections, such as a flame's maps, add their number. */
    private String name(Parameter<?> key) {
        return Labels.of(playback.frame().get(), key)
                + (key.section().matches(".*-[0-9]+") ? key.section().replaceFirst(".*-", " ") : "");
    }

    private <T> Node mark(Track<T> track, Track.Keyframe<T> keyframe, Pane rail) {
        String value = name(track.parameter()) + " = "
                + TomlWriter.value(track.parameter().type().write(keyframe.value()));
        Button mark = Controls.described(
                Controls.styled(new Button(), "keyframe"),
                "Keyframe " + value,
                value
                        + "\nClick it, then type its value in the inspector. Drag it or use the arrows; Delete removes it.");
        mark.setUserData(value);
        mark.layoutXProperty()
                .bind(rail.widthProperty()
                        .multiply(keyframe.at())
                        .subtract(mark.widthProperty().divide(2)));
        mark.layoutYProperty()
                .bind(rail.heightProperty().subtract(mark.heightProperty()).divide(2));
        mark.setOnAction(event -> keyframes.select(track.parameter(), keyframe.at()));
        ToDoubleFunction<MouseEvent> along =
                event -> rail.sceneToLocal(event.getSceneX(), 0).getX() / rail.getWidth();
        mark.setOnMouseDragged(event -> mark.setTranslateX(
                (Math.max(0, Math.min(1, along.applyAsDouble(event))) - keyframe.at()) * rail.getWidth()));
        mark.setOnMouseReleased(event -> {
            if (!event.isStillSincePress()) {
                mark.setTranslateX(0);
                focused = value;
                keyframes.move(track, keyframe, along.applyAsDouble(event));
            }
        });
        mark.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                keyframes.remove(track, keyframe);
            } else if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                focused = value;
                keyframes.move(track, keyframe, keyframe.at() + (event.getCode() == KeyCode.LEFT ? -NUDGE : NUDGE));
                event.consume();
            }
        });
        return mark;
    }
}
