package fernery.gallery;

import fernery.family.Families;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test the view models, on a folder of its own. */
abstract class ViewModelTest {
    @TempDir
    Path home;

    ViewModels app;

    @BeforeEach
    void start() {
        app = new ViewModels(home);
    }

    @AfterEach
    void stop() {
        app.close();
    }

    void restart() {
        app = app.restarted();
    }

    void openTemplate(String family) {
        app.state.libraryModel().openTemplate(Families.named(family));
        app.settle();
    }
}
