package fernery.gallery;

import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.editor.code.CodeEditor;
import fernery.gallery.editor.code.FormulaCode;
import fernery.gallery.editor.complex.DiveMenu;
import fernery.gallery.editor.complex.DiveModel;
import fernery.gallery.editor.complex.OrbitBar;
import fernery.gallery.editor.complex.OrbitModel;
import fernery.gallery.editor.flame.FlameEditor;
import fernery.gallery.editor.flame.FlameMaps;
import fernery.gallery.editor.flame.FlameModel;
import fernery.gallery.editor.ifs.IfsMaps;
import fernery.gallery.editor.kronecker.KroneckerEditor;
import fernery.gallery.editor.lsystem.LSystemCode;
import fernery.gallery.editor.maps.MapFrames;
import fernery.gallery.editor.maps.MapFramesModel;
import fernery.gallery.editor.plant.PlantCode;
import fernery.gallery.inspector.InspectorModel;
import fernery.gallery.state.GalleryState;
import fernery.gallery.viewer.Flight;
import fernery.gallery.viewer.Navigation;
import fernery.gallery.viewer.ViewerModel;
import fernery.model.Animation;
import java.util.List;
import java.util.function.Consumer;

/** Creates every {@link FamilyEditor}, the controls that are specific to certain fractal families. */
final class FamilyEditors {
    private FamilyEditors() {}

    static List<FamilyEditor> all(
            GalleryState state,
            InspectorModel inspector,
            ViewerModel viewer,
            Navigation navigation,
            Consumer<Animation> recorder) {
        Flight flight =
                new Flight(viewer, state.open(), state.playback(), navigation, state.preferences().reduceMotion);
        return List.of(
                new MapFrames(new MapFramesModel(
                        state.open(), state.playback(), viewer, List.of(new IfsMaps(), new FlameMaps()))),
                new FlameEditor(new FlameModel(state.services(), state.open(), state.playback())),
                new CodeEditor(
                        inspector,
                        state.open().preset(),
                        List.of(new LSystemCode(state.open().preset()), new PlantCode(), new FormulaCode())),
                new KroneckerEditor(),
                new DiveMenu(new DiveModel(state.services(), state.open(), viewer, flight), state.messages(), recorder),
                new OrbitBar(
                        new OrbitModel(state.services(), state.open(), state.playback(), state.libraryModel()),
                        viewer));
    }
}
