package fernery.library;

import fernery.model.AnimationCheck;
import fernery.model.Preset;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** A preset as it was read, less any animations that cannot be played. */
public final class ReadResult {
    /** With those animations, for assignments that may yet mend them. */
    final Preset written;

    private final Map<String, InputException> faults;
    private final List<String> notices = new ArrayList<>();

    /** {@code locate} puts the place of a key in front of an error. */
    ReadResult(Preset written, BiFunction<InputException, String, InputException> locate) {
        this.written = written;
        faults = AnimationCheck.faults(written);
        faults.forEach((name, fault) -> notices.add(
                locate.apply(fault.at("left out the animation " + Spelling.quote(name)), "animation." + name)
                        .getMessage()));
    }

    public Preset preset() {
        return written.withoutAnimations(faults.keySet());
    }

    /** What is wrong with each animation that was left out, by its name. */
    public Map<String, InputException> faults() {
        return Collections.unmodifiableMap(faults);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }
}
