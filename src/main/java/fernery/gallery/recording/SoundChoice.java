package fernery.gallery.recording;

import fernery.export.video.SoundTrack;
import fernery.formula.Complex;
import fernery.reel.Reel;
import fernery.text.InputException;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The sound track of a video: none or a reel's own, a file, or the notes of an orbit. */
public final class SoundChoice {
    public enum Kind {
        DEFAULT,
        FILE,
        ORBIT
    }

    public final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.DEFAULT);
    public final StringProperty file = new SimpleStringProperty("");

    /** The complex number whose orbit is played. At first it is a point whose orbit wanders for a while. */
    public final StringProperty orbit = new SimpleStringProperty("-0.1528+1.0397i");

    private final String defaultTitle;

    SoundChoice(Optional<Reel> reel) {
        defaultTitle = reel.flatMap(Reel::audio).map(own -> "The reel's own").orElse("None");
    }

    String title(Kind shown) {
        return switch (shown) {
            case DEFAULT -> defaultTitle;
            case FILE -> "A file";
            case ORBIT -> "An orbit's notes";
        };
    }

    /** Returns the track in place of the default, or throws an input error if its text is missing or wrong. */
    Optional<SoundTrack> track() {
        return switch (kind.get()) {
            case DEFAULT -> Optional.empty();
            case FILE -> {
                if (file.get().isBlank()) {
                    throw new InputException("say which file the sound is in");
                }
                yield Optional.of(new SoundTrack.OfFile(Destination.typedPath(file.get())));
            }
            case ORBIT -> {
                try {
                    yield Optional.of(new SoundTrack.OfOrbit(Complex.parse(orbit.get())));
                } catch (InputException e) {
                    throw e.at("the orbit's number");
                }
            }
        };
    }
}
