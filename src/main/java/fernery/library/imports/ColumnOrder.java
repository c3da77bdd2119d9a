package fernery.library.imports;

/** The order of a bare IFS table's columns. */
public enum ColumnOrder {
    ABCD,
    ACBD,
    /** The usual order for the file's extension, with a notice. */
    USUAL,
    /** A preset for each order, to choose between by eye. */
    BOTH
}
