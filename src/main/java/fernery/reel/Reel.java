package fernery.reel;

import fernery.concurrent.Cancellation;
import fernery.model.Metadata;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.morph.Morphs;
import fernery.morph.Transition;
import fernery.morph.TransitionFamily;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Figures in a row. It is immutable. Only a reel that is being built may have no clips.
 *
 * @param loops whether the last clip's transition leads back to the first
 * @param audio the file of a video's sound track
 */
public record Reel(Metadata metadata, boolean loops, Optional<Path> audio, List<Clip> clips) {
    public static final int MAX_CLIPS = 1000;

    /** What a reel has in place of a family's id, in lists and in the folder of bundled presets. */
    public static final String FAMILY = "reel";

    /** Stands for no reel at all. */
    public static final Reel NONE = of("", List.of());

    public Reel {
        if (clips.size() > MAX_CLIPS) {
            throw tooLong(clips.size());
        }
        clips = List.copyOf(clips);
    }

    /** Returns the error for a reel with more than {@link #MAX_CLIPS} clips. */
    public static InputException tooLong(int clips) {
        return new InputException(Numbers.count(clips) + " clips are past the limit of 1,000; split the reel in two");
    }

    public static Reel of(String name, List<Clip> clips) {
        return new Reel(Metadata.of(name), false, Optional.empty(), clips);
    }

    /** Returns the reel of two stills that a frame of a transition lies between. */
    public static Reel around(Preset frame) {
        Function<Parameter<Preset>, Clip> still = end -> Clip.of(frame.get(end)).playing(Clip.STILL, Optional.empty());
        return of(
                frame.name(),
                List.of(
                        still.apply(TransitionFamily.FROM)
                                .endingIn(Transition.read(frame.get(TransitionFamily.KIND)), Clip.TRANSITION_SECONDS),
                        still.apply(TransitionFamily.TO)));
    }

    public String name() {
        return metadata.name();
    }

    public Reel with(Metadata other) {
        return new Reel(other, loops, audio, clips);
    }

    public Reel looping(boolean wanted) {
        return new Reel(metadata, wanted, audio, clips);
    }

    public Reel with(List<Clip> others) {
        return new Reel(metadata, loops, audio, others);
    }

    public Reel with(int index, Clip clip) {
        List<Clip> changed = new ArrayList<>(clips);
        changed.set(index, clip);
        return with(changed);
    }

    /** Returns a copy with every clip changed. An error is prefixed with the clip that it is about. */
    public Reel withEach(UnaryOperator<Clip> change) {
        List<Clip> changed = new ArrayList<>();
        for (Clip clip : clips) {
            Cancellation.check();
            try {
                changed.add(change.apply(clip));
            } catch (InputException e) {
                throw e.at("clip " + (changed.size() + 1) + ", " + clip.preset().name());
            }
        }
        return with(changed);
    }

    /** Returns a copy in which every clip ends in this kind of transition. */
    public Reel with(Transition kind) {
        return withEach(clip -> clip.endingIn(kind, clip.transitionSeconds()));
    }

    /** Returns a copy in which every clip plays the named animation, or throws an input error if one has none such. */
    public Reel withAnimation(String name) {
        return withEach(clip -> clip.missing().isPresent()
                ? clip
                : clip.playing(Clip.checked(clip.preset(), name).animation(), Optional.empty()));
    }

    /** Returns whether a clip's transition is played, as the last one's is only in a loop. */
    public boolean playsTransition(int index) {
        return loops || index < clips.size() - 1;
    }

    /** Returns the clip that follows one, which after the last is the first. */
    public Clip after(int index) {
        return clips.get((index + 1) % clips.size());
    }

    /** Returns the seconds that a morph from a clip needs, which is more than the default only for a long flight. */
    public double secondsToMorph(int index) {
        Clip clip = clips.get(index);
        double flight = Morphs.flightSeconds(
                clip.source().presetAt(1), after(index).source().presetAt(0));
        return Math.max(Clip.TRANSITION_SECONDS, flight);
    }

    /** Returns a copy in which each morph that has the default length is given as long as it needs. */
    public Reel withFittingTransitions() {
        return with(IntStream.range(0, clips.size())
                .mapToObj(this::withFittingTransition)
                .toList());
    }

    /** Returns the clip at an index, with as long as it needs for its morph if that has the default length. */
    public Clip withFittingTransition(int index) {
        Clip clip = clips.get(index);
        boolean free = clip.transition() == Transition.MORPH && clip.transitionSeconds() == Clip.TRANSITION_SECONDS;
        return free && playsTransition(index) ? clip.endingIn(Transition.MORPH, secondsToMorph(index)) : clip;
    }

    /** Returns the first figure that is not missing, under the reel's name. It stands for the reel in the library. */
    public Preset cover() {
        Preset figure = clips.stream()
                .filter(clip -> clip.missing().isEmpty())
                .findFirst()
                .orElse(clips.get(0))
                .preset();
        return figure.with(metadata);
    }

    /** Returns this reel, or throws the error of the first clip whose figure is missing. */
    public Reel complete() {
        clips.stream().flatMap(clip -> clip.missing().stream()).findFirst().ifPresent(missing -> {
            throw new InputException(missing.message());
        });
        return this;
    }

    /** Returns a remark on a clip's transition, if it is a flight that is too fast to watch. */
    public Optional<String> haste(int index) {
        Clip clip = clips.get(index);
        double needed = clip.transition() == Transition.MORPH && playsTransition(index) ? secondsToMorph(index) : 0;
        return needed > Clip.TRANSITION_SECONDS && clip.transitionSeconds() > 0 && needed > 3 * clip.transitionSeconds()
                ? Optional.of(
                        "the flight to the next clip is a blur in " + Numbers.readable(clip.transitionSeconds(), 4)
                                + " seconds; give it about " + Numbers.count(needed) + ", or use a fade")
                : Optional.empty();
    }
}
