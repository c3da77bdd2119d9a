package fernery.gallery;

import fernery.gallery.state.Clips;
import fernery.gallery.state.OpenReel;
import fernery.model.Preset;
import fernery.reel.Clip;
import java.util.List;

/** The base of tests that drive the open reel without a window. */
abstract class ReelModelTest extends ViewModelTest {
    OpenReel reel() {
        return app.state.reels().open();
    }

    Clips clips() {
        return app.state.reels().clips();
    }

    void build(String... ids) {
        for (String id : ids) {
            app.open(id);
            clips().addOpenFigure();
        }
        app.settle();
    }

    List<String> names() {
        return reel().get().clips().stream().map(Clip::label).toList();
    }

    Preset shown() {
        return app.state.screen().frame().get();
    }
}
