package fernery.gallery.browser;

import fernery.gallery.state.OpenReel;
import fernery.gallery.state.ReelPlayback;
import fernery.library.Entry;
import fernery.model.Metadata;
import fernery.morph.Transition;
import fernery.reel.Clip;
import fernery.reel.Reel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;

/**
 * Plays the search results as a reel with morphs, from the open preset on. Each is shown for one cycle of its animation,
 * which is made to last between 8 and 24 seconds. If a reel is in front, that is played instead.
 */
public final class Slideshow {
    private static final double SHORTEST = 8;
    private static final double LONGEST = 24;

    public final BooleanProperty running = new SimpleBooleanProperty();
    public final ReelPlayback playback;

    private final BrowserModel browser;
    private final OpenReel openReel;
    private final ObservableBooleanValue reduceMotion;
    private final ReadOnlyObjectWrapper<Optional<Metadata>> caption = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** One for each clip, or none if the open reel is played. */
    private List<Slide> slides = List.of();

    private Reel reel = Reel.NONE;

    /** A clip, and the entry that it is from. */
    private record Slide(Entry entry, Clip clip) {}

    public Slideshow(
            BrowserModel browser, OpenReel openReel, ReelPlayback playback, ObservableBooleanValue reduceMotion) {
        this.browser = browser;
        this.openReel = openReel;
        this.playback = playback;
        this.reduceMotion = reduceMotion;
        playback.clip().addListener((property, before, after) -> describe());
        running.addListener((property, before, started) -> {
            if (started) {
                start();
            } else {
                stop();
            }
        });
    }

    private void start() {
        openReel.playback.pause();
        if (openReel.mode().get().isInFront()) {
            reel = openReel.get().looping(true);
        } else {
            slides = inOrder().stream()
                    .flatMap(this::slidesOf)
                    .limit(Reel.MAX_CLIPS)
                    .toList();
            reel = reelOf(slides.stream().map(Slide::clip).toList());
        }
        playback.load(reel);
        playback.seek(0);
        playback.setVisible(true);
        playback.play();
        describe();
    }

    /** Returns the search results from the open one on. Reels count only if there is nothing else. */
    private List<Entry> inOrder() {
        List<Entry> figures = browser.search.hits().stream()
                .filter(entry -> entry.reel().isEmpty())
                .toList();
        List<Entry> all = new ArrayList<>(figures.isEmpty() ? browser.search.hits() : figures);
        if (all.stream().noneMatch(browser::isOpen) && (all.isEmpty() || !browser.search.isNarrowed())) {
            all.add(0, browser.openPreset());
        }
        Collections.rotate(
                all,
                -IntStream.range(0, all.size())
                        .filter(i -> browser.isOpen(all.get(i)))
                        .findFirst()
                        .orElse(0));
        return all;
    }

    private Stream<Slide> slidesOf(Entry entry) {
        return browser.clips(entry).stream()
                .map(clip -> new Slide(entry, entry.reel().isPresent() ? clip : timed(clip)));
    }

    private static Reel reelOf(List<Clip> clips) {
        // A flight between two deep zooms would take minutes.
        return Reel.of("Slideshow", clips)
                .looping(true)
                .withFittingTransitions()
                .withEach(clip -> clip.transitionLength() > LONGEST
                        ? clip.endingIn(Transition.FADE, Clip.TRANSITION_SECONDS)
                        : clip);
    }

    private Clip timed(Clip clip) {
        Clip timed = clip.lasting(OptionalDouble.of(Math.max(SHORTEST, Math.min(LONGEST, clip.length()))));
        return reduceMotion.get() ? timed.playing(Clip.STILL, Optional.empty()).endingIn(Transition.CUT, 0) : timed;
    }

    private Optional<Entry> slide() {
        return slides.stream().skip(playback.clip().get()).findFirst().map(Slide::entry);
    }

    private void describe() {
        caption.set(slide().map(entry -> browser.preset(entry).metadata()));
    }

    /** Leaves the window on the figure that was showing. */
    private void stop() {
        slide().filter(entry -> !browser.isOpen(entry)).ifPresent(browser::open);
        playback.setVisible(false);
        slides = List.of();
        reel = Reel.NONE;
        playback.load(reel);
    }

    /** The name and description of the figure that is showing. It is empty while the open reel plays, which has its own titles. */
    public ReadOnlyObjectProperty<Optional<Metadata>> caption() {
        return caption.getReadOnlyProperty();
    }

    /** Goes to the next figure if {@code direction} is 1, or the previous one if it is -1, wrapping at the ends. */
    public void skip(int direction) {
        playback.goTo(
                Math.floorMod(playback.clip().get() + direction, reel.clips().size()));
    }
}
