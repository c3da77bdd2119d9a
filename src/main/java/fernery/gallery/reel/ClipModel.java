package fernery.gallery.reel;

import fernery.gallery.controls.Controls;
import fernery.gallery.state.Clips;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.Reels;
import fernery.model.Animation;
import fernery.model.Timing;
import fernery.morph.Transition;
import fernery.reel.Clip;
import fernery.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The view model of the selected clip's settings. */
public final class ClipModel {
    /** The selected clip, unless the reel has none. */
    public final ObservableValue<Optional<Clip>> clip;

    /** A remark on the selected clip, such as why it is missing, or an empty string. */
    public final ObservableValue<String> remark;

    /** Why the length that was last typed for the clip or its transition was refused, or an empty string. */
    public final StringProperty fault = new SimpleStringProperty("");

    private final OpenReel reel;
    private final Clips clips;

    public ClipModel(Reels reels) {
        reel = reels.open();
        clips = reels.clips();
        clip = Bindings.createObjectBinding(clips::selected, reel.reel(), reel.selected());
        remark = Bindings.createStringBinding(
                () -> clips.selected()
                        .flatMap(own -> own.missing()
                                .map(missing -> missing.message().replaceFirst("^.*?clip [0-9]+: [a-z]+: ", ""))
                                .or(() -> reel.get().haste(reel.selected().get())))
                        .map(Controls::sentence)
                        .orElse(""),
                reel.reel(),
                reel.selected());
        Stream.of(reel.reel(), reel.selected())
                .forEach(input -> input.addListener((property, before, after) -> fault.set("")));
    }

    /** Returns the choices of animation for a clip: the default, none, and then each that its preset has. */
    static List<String> animations(Clip clip) {
        return Stream.concat(
                        Stream.of("", Clip.STILL),
                        clip.preset().animations().stream().map(Animation::name))
                .distinct()
                .toList();
    }

    /** Returns whether the clip names an animation that would go back the way it came. */
    static boolean canPlayOneWay(Clip clip) {
        return !clip.isStill()
                && !clip.animation().isEmpty()
                && (clip.repeat().isPresent()
                        || clip.played().orElseThrow().timing().repeat() == Timing.Repeat.BOUNCE);
    }

    public void setTitle(String title) {
        clips.change("title", own -> own.titled(title));
    }

    public void setAnimation(String name) {
        clips.change("", own -> own.animation().equals(name) ? own : Clips.playing(own, name));
    }

    public void setOneWay(boolean wanted) {
        clips.change(
                "",
                own -> own.playing(
                        own.animation(), Optional.of(Timing.Repeat.ONCE).filter(once -> wanted)));
    }

    /** Sets the clip's length, or with no value goes back to its animation's own. */
    public void setSeconds(OptionalDouble seconds) {
        checked("Length", () -> {
            seconds.ifPresent(Clip.SECONDS::read);
            clips.change("", own -> own.lasting(seconds));
        });
    }

    public void setTransition(Transition kind) {
        clips.change(
                "",
                own -> own.endingIn(kind, kind == Transition.CUT ? Clip.TRANSITION_SECONDS : own.transitionSeconds()));
    }

    public void setTransitionSeconds(double seconds) {
        checked("Transition", () -> {
            Clip.SECONDS_BETWEEN.read(seconds);
            clips.change("", own -> own.endingIn(own.transition(), seconds));
        });
    }

    public void setLoops(boolean wanted) {
        reel.edit("", reel.selected().get(), before -> before.looping(wanted));
    }

    private void checked(String name, Runnable change) {
        try {
            fault.set("");
            change.run();
        } catch (InputException e) {
            fault.set(name + " " + e.getMessage());
        }
    }
}
