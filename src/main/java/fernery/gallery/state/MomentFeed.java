package fernery.gallery.state;

import fernery.compose.FrameSource;
import fernery.compose.Moment;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Frames that take the place of the open preset's in the picture area, such as a reel's. */
public final class MomentFeed {
    /** The moment to show, or empty while this feed is not in use. */
    public final ObjectProperty<Optional<Moment>> moment = new SimpleObjectProperty<>(Optional.empty());

    public final BooleanProperty playing = new SimpleBooleanProperty();

    /** Supplies the frames that will play next, if they are known. It may be slow, and may be called on any thread. */
    public final ObjectProperty<Optional<Supplier<FrameSource>>> upcoming =
            new SimpleObjectProperty<>(Optional.empty());

    /** Whether the frames that are shown are about to be replaced by paced ones. */
    boolean pacing;

    MomentFeed() {}
}
