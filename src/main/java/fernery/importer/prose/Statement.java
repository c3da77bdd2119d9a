package fernery.importer.prose;

/**
 * One item parsed from the text of an L-system, such as its axiom, a rule or a remark.
 *
 * @param line the line number, counted from 1
 */
record Statement(Kind kind, String text, int line) {

    /** What a statement specifies. Each kind has a regular expression for the labels that introduce it. */
    enum Kind {
        HEADING("(?:initial|start(?:ing)?)[ _]?(?:angle|heading|direction)|heading|orientation"),
        AXIOM(
                "axiome?|axioma|initiator|premise|omega|ω|(?-i:w)|atom|seed|(?:start(?:ing)?|initial)(?:[ _]?(?:string|symbol|word|state))?"),
        RULES("(?:(?:production|replacement|rewrit(?:e|ing))[ _]?)?rules?|productions?|grammar|règles|regeln"),
        ANGLE(
                "(?:turn(?:ing)?[ _]?|rotation[ _]?)?angle(?:[ _]?(?:increment|delta|step))?|winkel|turn|delta|theta|alpha|[δθαϕφø∂]"),
        DEPTH(
                "(?-i:n)|depth|iterations?|order|generations?|levels?|recursions?(?:[ _]?depth)?|steps|derivations|derivation length"),
        /** A list of the symbols. It is ignored, since the rules imply it. */
        ALPHABET("variables?|constants?|alphabet|symbols"),
        DRAW("draw(?:ing symbols)?"),
        MOVE("move"),
        NAME("name|title"),
        /** Symbols with no label. */
        BARE(""),
        REMARK("");

        final String labels;

        Kind(String labels) {
            this.labels = labels;
        }
    }
}
