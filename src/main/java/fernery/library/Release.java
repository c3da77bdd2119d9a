package fernery.library;

import java.util.Objects;

/** Which Fernery this is. */
public final class Release {
    private Release() {}

    /** The version in the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(development build)");
    }
}
