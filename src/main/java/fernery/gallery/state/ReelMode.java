package fernery.gallery.state;

/** What the window is doing with the open reel. */
public enum ReelMode {
    CLOSED,
    /** The picture area shows the reel. */
    SHOWN,
    /** The open preset is the selected clip's figure, and its edits go to the reel. */
    EDITING_CLIP,
    /** The open preset has nothing to do with the reel, but can be added to it. */
    BESIDE;

    /** Returns whether commands such as Save and Present are meant for the reel. */
    public boolean isInFront() {
        return this == SHOWN || this == EDITING_CLIP;
    }
}
