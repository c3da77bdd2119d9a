package fernery.model;

/** What a family may offer beyond pictures, data and animations, which all have. */
public enum Capability {
    /** Stars and a moon can stand behind its figures. */
    SCENERY,
    /** Its figures are made of shapes, which a vector file can hold. */
    VECTORS,
    /** Its rule can be shown as a picture. */
    DIAGRAMS,
    /** Its figures are solids in three dimensions, which are lit and can be written as a mesh. */
    SOLID,
    /** Its presets can be written as a {@code .flame} file. */
    FLAME,
    /** Its variations differ so much that a surprise is a choice among several. */
    MUTATIONS
}
