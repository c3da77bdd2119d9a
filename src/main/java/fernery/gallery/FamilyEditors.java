package fernery.gallery;

import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.editor.complex.OrbitBar;
import fernery.gallery.editor.complex.OrbitModel;
import fernery.gallery.editor.ifs.MapFrames;
import fernery.gallery.editor.ifs.MapFramesModel;
import fernery.gallery.editor.kronecker.KroneckerEditor;
import fernery.gallery.editor.lsystem.LSystemEditor;
import fernery.gallery.editor.plant.PlantEditor;
import fernery.gallery.state.GalleryState;
import fernery.gallery.viewer.ViewerModel;
import java.util.List;

/** The registry of the families' own editors. */
final class FamilyEditors {
    private FamilyEditors() {}

    static List<FamilyEditor> all(GalleryState state, ViewerModel viewer) {
        return List.of(
                new MapFrames(new MapFramesModel(state.open(), state.playback(), viewer)),
                new LSystemEditor(state.open().preset()),
                new PlantEditor(),
                new KroneckerEditor(),
                new OrbitBar(
                        new OrbitModel(state.services(), state.open(), state.playback(), state.libraryModel()),
                        viewer));
    }
}
