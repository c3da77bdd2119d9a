package fernery.library;

import fernery.model.AnimationCheck;
import fernery.model.Notice;
import fernery.model.Preset;
import fernery.reel.Reel;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The result of reading a preset: the preset itself, any warnings, and the errors of animations that were left out as
 * invalid.
 */
public final class ReadResult {

    /** The preset including its invalid animations, which {@link Overrides} may still repair. */
    final Preset unfiltered;

    /** Whether the preset was migrated from format 1. */
    final boolean migrated;

    /** The warnings from reading, other than those about invalid animations. */
    final List<Notice> remarks;

    private final UnaryOperator<String> place;
    private final Map<String, InputException> faults;

    /** Finds the warnings about the values themselves, which may be slow. */
    private final Supplier<List<String>> valueNotices;

    /**
     * Validates the preset's animations. {@code place} maps a key to its location, such as {@code fern.toml:7}, which
     * prefixes messages.
     */
    ReadResult(Preset written, UnaryOperator<String> place, boolean migrated, List<Notice> remarks) {
        this(
                written,
                place,
                migrated,
                remarks,
                () -> written.notices().stream()
                        .map(notice -> located(notice, place))
                        .toList());
    }

    /** Creates the result of reading a reel, whose warnings about values are those of its clips. */
    ReadResult(Reel reel, Supplier<List<String>> valueNotices) {
        this(reel.cover(), key -> reel.name(), false, List.of(), valueNotices);
    }

    private ReadResult(
            Preset written,
            UnaryOperator<String> place,
            boolean migrated,
            List<Notice> remarks,
            Supplier<List<String>> valueNotices) {
        this.valueNotices = valueNotices;
        this.unfiltered = written;
        this.place = place;
        this.migrated = migrated;
        this.remarks = List.copyOf(remarks);
        faults = AnimationCheck.faults(written);
    }

    /** Returns a copy with warnings about the file as a whole added before the others. */
    ReadResult with(List<String> aboutFile) {
        return aboutFile.isEmpty()
                ? this
                : new ReadResult(
                        unfiltered,
                        place,
                        migrated,
                        Stream.concat(aboutFile.stream().map(text -> new Notice("", text)), remarks.stream())
                                .toList(),
                        valueNotices);
    }

    /** Returns the preset without its invalid animations. */
    public Preset preset() {
        return unfiltered.withoutAnimations(faults.keySet());
    }

    /** Returns the error for each animation that was left out, keyed by the animation's name. */
    public Map<String, InputException> faults() {
        return Collections.unmodifiableMap(faults);
    }

    /** Returns the warnings on how the preset differs from its text: what was migrated, guessed or left out. */
    public List<String> notices() {
        Stream<String> omissions = faults.entrySet().stream()
                .map(fault -> place.apply("animation." + fault.getKey()) + ": left out the animation "
                        + Spelling.quote(fault.getKey()) + ": "
                        + fault.getValue().getMessage());
        return Stream.concat(remarks.stream().map(remark -> located(remark, place)), omissions)
                .toList();
    }

    /**
     * Returns {@link #notices} followed by the preset's warnings about its own values, which the gallery shows beside
     * their fields. Computing those can be slow.
     */
    public List<String> allNotices() {
        return Stream.concat(notices().stream(), valueNotices.get().stream()).toList();
    }

    /** Prefixes a notice with its key's location. A notice with no key already names its file. */
    private static String located(Notice notice, UnaryOperator<String> place) {
        return notice.key().isEmpty() ? notice.text() : place.apply(notice.key()) + ": " + notice.message();
    }
}
