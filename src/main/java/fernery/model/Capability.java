package fernery.model;

/** An optional feature of a family. Pictures, data files and animations are not listed, as every family has them. */
public enum Capability {
    /** A sky, ground, stars and a moon can be drawn behind the figure. */
    SCENERY,
    /** The figure is made of shapes, and so can be exported as a vector file. */
    VECTORS,
    /** The construction rule can be shown as diagrams. */
    DIAGRAMS,
    /** The figure is a lit, three-dimensional solid, and can be exported as a mesh. */
    SOLID,
    /** Presets can be exported as {@code .flame} files. */
    FLAME
}
