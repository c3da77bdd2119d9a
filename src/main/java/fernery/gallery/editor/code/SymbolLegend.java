package fernery.gallery.editor.code;

import fernery.gallery.code.Syntax;
import fernery.gallery.controls.Controls;
import javafx.scene.Node;

/** Creates the entries of a legend in the colours that their symbols have in the editor. */
public final class SymbolLegend {
    private SymbolLegend() {}

    public static Node entry(String symbols, String meaning, Syntax syntax) {
        Node entry = Controls.legend(symbols, meaning);
        syntax.tokens(symbols).stream()
                .findFirst()
                .ifPresent(first -> entry.getStyleClass().add(first.kind().styleClass()));
        return entry;
    }
}
