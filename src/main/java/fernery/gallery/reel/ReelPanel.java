package fernery.gallery.reel;

import fernery.gallery.browser.BrowserModel;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.ReelMode;
import fernery.gallery.state.ReelPlayback;
import fernery.gallery.state.Reels;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/**
 * The open reel's place under the picture: the strip of clips, and above it the reel's transport or, while a figure is
 * shown, a line that leads back to the reel.
 */
public final class ReelPanel extends VBox {
    /** A width in pixels. Below it, buttons lose their labels to make room for the scrubber. */
    private static final double ROOMY = 620;

    private final OpenReel reel;
    private final ClipStrip strip;
    private boolean following;

    /** {@code present} and {@code record} act on the reel while it is shown. */
    public ReelPanel(
            Reels reels,
            BrowserModel browser,
            ReelActions actions,
            Thumbnails thumbnails,
            Action present,
            Action record) {
        reel = reels.open();
        strip = new ClipStrip(reels, browser, actions, thumbnails);
        BooleanBinding shown = reel.mode().isEqualTo(ReelMode.SHOWN);
        getStyleClass().add("reel-panel");
        setMinWidth(0);
        getChildren()
                .addAll(
                        Controls.shownIf(transport(actions, present, record), shown),
                        Controls.shownIf(heading(actions), shown.not()),
                        strip);
    }

    public void focusStrip() {
        strip.requestFocus();
    }

    private Node transport(ReelActions actions, Action present, Action record) {
        ButtonBase play = Controls.styled(actions.play.iconButton(MaterialDesignP.PLAY), "play");
        Controls.follow(
                reel.playback.playing(),
                playing -> play.setGraphic(new FontIcon(playing ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY)));
        Label clock = Controls.label("", "reel-clock");
        clock.setId("reel-clock");
        clock.setMinWidth(USE_PREF_SIZE);
        // A width that depends on the length alone keeps the scrubber still while the digits change.
        clock.prefWidthProperty()
                .bind(reel.playback
                        .length()
                        .map(length -> 22
                                + 15.0 * Durations.clock(length.doubleValue()).length()));
        clock.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Durations.clock(reel.playback.position().get()) + " / "
                                + Durations.clock(reel.playback.length().get()),
                        reel.playback.position(),
                        reel.playback.length()));
        HBox bar = Controls.styled(
                new HBox(
                        actions.previous.iconButton(MaterialDesignS.SKIP_PREVIOUS),
                        play,
                        actions.next.iconButton(MaterialDesignS.SKIP_NEXT),
                        scrubber(),
                        clock,
                        labelled(new Action("Present the reel", present::run), "Present", MaterialDesignP.PRESENTATION),
                        Controls.styled(
                                labelled(new Action("Record the reel", record::run), "Record", MaterialDesignR.RECORD),
                                "record"),
                        actions.close.iconButton(MaterialDesignC.CLOSE)),
                "transport");
        bar.setMinWidth(0);
        return bar;
    }

    private ButtonBase labelled(Action action, String label, Ikon icon) {
        ButtonBase button = Controls.styled(action.button(label), "labelled");
        button.setGraphic(new FontIcon(icon));
        button.textProperty().bind(widthProperty().map(width -> width.doubleValue() > ROOMY ? label : ""));
        return button;
    }

    private Node scrubber() {
        Slider slider = Controls.growing(Controls.described(new Slider(0, 1, 0), "Position in the reel"));
        slider.setId("reel-scrubber");
        slider.setBlockIncrement(0.01);
        slider.setMinWidth(50);
        ReelPlayback playback = reel.playback;
        Stream.of(playback.position(), playback.length())
                .forEach(input -> Controls.follow(input, any -> {
                    double place = playback.position().get()
                            / Math.max(1e-9, playback.length().get());
                    // During playback it moves only by a pixel or more, since each move lays out the bar again.
                    if (!playback.playing().get() || Math.abs(place - slider.getValue()) * slider.getWidth() >= 1) {
                        following = true;
                        slider.setValue(place);
                        following = false;
                    }
                }));
        slider.valueProperty().addListener((property, before, place) -> {
            if (!following) {
                playback.pause();
                playback.seek(place.doubleValue() * playback.length().get());
            }
        });
        return slider;
    }

    private Node heading(ReelActions actions) {
        Label text = Controls.growing(Controls.label("", "reel-heading"));
        text.setId("reel-heading");
        text.setGraphic(new FontIcon(MaterialDesignF.FILMSTRIP));
        text.textProperty()
                .bind(Bindings.createStringBinding(this::describe, reel.reel(), reel.mode(), reel.selected()));
        BooleanBinding editing = reel.mode().isEqualTo(ReelMode.EDITING_CLIP);
        ButtonBase close = actions.close.iconButton(MaterialDesignC.CLOSE);
        close.setId("close-the-strip");
        ButtonBase done = Controls.styled(actions.show.button("Done"), "accent");
        done.setId("done-with-the-clip");
        HBox row = Controls.row(
                text,
                Controls.shownIf(labelled(actions.add, "Add this figure", MaterialDesignP.PLUS), editing.not()),
                Controls.shownIf(actions.show.button("Show the reel"), editing.not()),
                Controls.shownIf(done, editing),
                close);
        return Controls.styled(row, "reel-bar");
    }

    private String describe() {
        return switch (reel.mode().get()) {
            case CLOSED -> "A new reel";
            case EDITING_CLIP ->
                "Editing clip " + (reel.selected().get() + 1) + " of "
                        + reel.get().name();
            case SHOWN, BESIDE -> reel.get().name();
        };
    }
}
