package fernery.gallery.recording;

import fernery.export.Format;
import fernery.export.video.SoundTrack;
import fernery.reel.Reel;
import fernery.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;

/** A recording's motion blur, sound track and greatest size. The last two apply only where the format allows them. */
public final class RecordingOptions {
    public final BooleanProperty blurred = new SimpleBooleanProperty();

    /** The share of a frame's time that is blurred. Film cameras commonly use a half. */
    public final DoubleProperty shutter = new SimpleDoubleProperty(0.5);

    public final BooleanProperty limited = new SimpleBooleanProperty();
    public final DoubleProperty megabytes = new SimpleDoubleProperty(10);
    public final SoundChoice sound;
    private final ObservableValue<Format> format;

    RecordingOptions(Optional<Reel> reel, ObservableValue<Format> format) {
        this.format = format;
        sound = new SoundChoice(reel);
    }

    List<Property<?>> inputs() {
        return List.of(blurred, shutter, limited, megabytes, sound.kind, sound.file, sound.orbit);
    }

    double appliedShutter() {
        return blurred.get() ? shutter.get() : 0;
    }

    boolean canLimit() {
        return format.getValue() == Format.GIF;
    }

    OptionalLong maxBytes() {
        if (!canLimit() || !limited.get()) {
            return OptionalLong.empty();
        } else if (!(megabytes.get() >= 0.001)) {
            throw new InputException("the size must be at least 0.001 MB");
        }
        return OptionalLong.of(Math.round(1e6 * megabytes.get()));
    }

    boolean canHaveSound() {
        return format.getValue().hasSound();
    }

    Optional<SoundTrack> soundTrack() {
        return canHaveSound() ? sound.track() : Optional.empty();
    }
}
