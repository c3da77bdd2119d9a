package fernery.model;

/** The figures between two of one family, made by blending their maps. Each is a true fractal of that family. */
public interface MapBlend {
    /**
     * Returns the settings at a fraction of the way.
     *
     * @param look the settings of one end, with its numbers and colours already blended. Its maps are replaced
     * @param ofStart whether {@code look} is made from the start's settings, and not the end's
     */
    Settings at(double fraction, Settings look, boolean ofStart);
}
