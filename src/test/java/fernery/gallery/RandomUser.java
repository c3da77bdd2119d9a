package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.export.Format;
import fernery.family.Families;
import fernery.gallery.inspector.ParameterModel;
import fernery.gallery.recording.ExportModel;
import fernery.geometry.Point;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.PresetWriter;
import fernery.model.Family;
import fernery.model.Metadata;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Shading;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Takes random steps through the view models, and checks them against a ledger of what the user has made. */
final class RandomUser {
    private static final int STEPS = 40;
    private static final List<String> BUNDLED = Ledger.BUNDLED;
    private static final Map<String, List<Object>> TYPED = new TreeMap<>(Map.of(
            "figure.axiom", List.of("F", "X", "A", "F[", "F+F"),
            "figure.rules",
                    List.of(
                            List.of("F -> F+F"),
                            List.of("X -> F[+X]X"),
                            List.of("A -> B-A", "B -> A+B"),
                            List.of("F -> [")),
            "figure.draw", List.of("F", "AB", "Q"),
            "figure.depth", List.of(0.0, 1.0, 2.5, 4.0, -1.0, 1e9),
            "figure.angle", List.of(30.0, 60.0, 85.0, 999.0),
            "figure.formula", List.of("z^2 + c", "z^3 + c", "z^"),
            "figure.matrix", List.of(List.of("11", "10"), List.of("00"), List.of("11")),
            "figure.invert", List.of(true, false),
            "wind.strength", List.of(0.0, 7.0, 500.0),
            "style.color-offset", List.of(0.0, 0.25, 1e6)));

    ViewModels app;
    final RandomGenerator random;
    private final Path home;
    private final Ledger ledger = new Ledger();
    private int names;

    RandomUser(Path home, int seed) {
        this.home = home;
        random = new SplittableRandom(seed);
    }

    <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Starts on a bundled preset, and takes the usual steps and {@code more}. */
    void use(String first, Map<String, Runnable> more) {
        app = new ViewModels(home, BundledPresets.find(first));
        BUNDLED.forEach(id -> ledger.presets.put("bundled-" + id, Ledger.content(Fixtures.preset(id))));
        Map<String, Runnable> steps = new TreeMap<>(Map.of(
                "open",
                this::open,
                "zoom",
                this::zoom,
                "keyframe",
                this::keyframe,
                "undo",
                this::undo,
                "save",
                this::save,
                "rename",
                this::rename,
                "delete",
                this::delete,
                "change the file",
                this::changeFile,
                "record",
                this::record,
                "restart",
                () -> app = app.restarted()));
        steps.putAll(Map.of("type", this::type, "type again", this::type, "type more", this::type, "play", this::play));
        steps.putAll(more);
        List<String> done = new ArrayList<>();
        try {
            while (done.size() < STEPS) {
                done.add(any(List.copyOf(steps.keySet())));
                steps.get(done.get(done.size() - 1)).run();
                app.settle();
                new Invariants(app).validFieldsAreDrawn();
                new Invariants(app).thePictureIsTheOpenPresets();
                ledger.assertNothingIsLost(app);
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError("after " + done + ": " + e, e);
        } finally {
            app.close();
        }
    }

    private void open() {
        if (random.nextInt(4) == 0) {
            Family family = Families.named(any(List.of("l-system", "kronecker")));
            app.state.libraryModel().openTemplate(family);
            assertThat(ledger.presets.put(app.key(), Ledger.content(app.open.get())))
                    .isNull();
        } else {
            app.browser.open(any(app.entries().stream()
                    .filter(entry -> ledger.presets.containsKey(entry.key()))
                    .sorted(Comparator.comparing(Entry::key))
                    .toList()));
        }
        assertThat(app.viewer.result().get()).isEmpty();
    }

    private void type() {
        ParameterModel<?> field = any(app.inspector.parameters().get().stream()
                .filter(model -> TYPED.containsKey(model.parameter.key()))
                .toList());
        String key = field.parameter.key();
        Object value = any(TYPED.get(key));
        app.type(key, value);

        assertThat((Object) field.value().get()).isEqualTo(value);
        if (!field.pending().get()) {
            assertThat(app.drawn(key)).as(key).isEqualTo(value);
        }
        ledger.presets.put(app.key(), Ledger.content(app.open.get()));
    }

    private void play() {
        app.playback.play(any(app.playback.offered.names().get()));
        app.playback.advance(random.nextDouble(5));
    }

    private void zoom() {
        boolean edited = app.state.drafts().all().containsKey(app.key());
        Point pointer = new Point(random.nextInt(48), random.nextInt(36));
        double factor = any(List.of(0.8, 1.25, 3.0));
        boolean finishes = factor > 1 && app.playback.isGrowing();
        Optional<Point> under = app.picture()
                .flatMap(result -> result.info()
                        .framing()
                        .finalView()
                        .map(whole -> new Viewport(ViewModels.SIZE, whole))
                        .filter(whole -> finishes)
                        .or(app.viewer::viewport))
                .map(view -> view.toFigure(pointer.x(), pointer.y()));
        app.navigation.zoom(pointer, factor);

        under.ifPresent(point -> assertThat(Composition.of(app.frame(), ViewModels.SIZE)
                        .viewport()
                        .toPixel(point)
                        .distance(pointer))
                .isLessThan(1e-3));
        assertThat(app.state.drafts().all().containsKey(app.key())).isEqualTo(edited);
    }

    private void keyframe() {
        Parameter<?> parameter = app.field(any(List.of("depth", "style.color-offset"))).parameter;
        app.playback.scrub(any(List.of(0.0, 0.5, 1.0)));
        app.state.keyframes().add(parameter);
        ledger.presets.put(app.key(), Ledger.content(app.open.get()));
    }

    private void undo() {
        Preset before = app.open.get();
        String key = app.key();
        boolean possible = app.open.status().get().canUndo();
        app.open.undo();
        app.state.form().redo();
        if (possible) {
            assertThat(app.open.get()).isEqualTo(before);
            app.open.undo();
            if (!app.key().equals(key)) {
                Preset template = Preset.of(
                        before.name(), before.family(), before.family().template());
                assertThat(ledger.presets.remove(key)).isEqualTo(Ledger.content(template));
                return;
            }
        }
        ledger.presets.put(app.key(), Ledger.content(app.open.get()));
    }

    /** Typing may go on while the file is being written. */
    private void save() {
        String from = app.key();
        Preset saved = app.open.get();
        boolean conflict = app.open.status().get().conflict();
        if (ledger.files.containsKey(from)) {
            app.state.store().save();
        } else {
            saved = saved.named("Mine " + names++);
            app.state.store().saveAs(saved.name());
        }
        if (random.nextBoolean()) {
            type();
        }
        app.settle();
        if (conflict && ledger.files.containsKey(from)) {
            return;
        }
        Preset latest = ledger.presets.remove(from);
        Metadata label = app.open.get().metadata();
        assertThat(label.name()).isEqualTo(saved.name());
        ledger.presets.put(app.key(), latest.with(label));
        ledger.files.put(app.key(), saved.with(label));
        BUNDLED.forEach(id -> ledger.presets.putIfAbsent("bundled-" + id, Ledger.content(Fixtures.preset(id))));
    }

    private void rename() {
        if (ledger.files.containsKey(app.key()) && !app.open.status().get().conflict()) {
            String name = "Renamed " + names++;
            app.state.store().rename(name);
            Stream.of(ledger.presets, ledger.files)
                    .forEach(presets -> presets.compute(app.key(), (key, preset) -> preset.named(name)));
        }
    }

    private void delete() {
        if (app.open.entry().get().origin() != Entry.Origin.BUNDLED) {
            Stream.of(ledger.presets, ledger.files).forEach(presets -> presets.remove(app.key()));
            app.state.store().delete(app.open.entry().get());
            app.settle();
            if (!ledger.presets.containsKey(app.key())) {
                app.open(any(BUNDLED));
            }
        }
    }

    /** In an editor beside the window, or while it is closed. A conflict is then settled, or left open. */
    private void changeFile() {
        if (ledger.files.isEmpty()) {
            return;
        }
        String key = any(ledger.files.keySet().stream().sorted().toList());
        boolean edited = app.state.drafts().all().containsKey(key);
        Preset changed = ledger.files.get(key).with(Style.TITLE, " ".repeat(++names));
        assertThatCode(() -> Files.writeString(Ledger.file(home, key), PresetWriter.toml(changed)))
                .doesNotThrowAnyException();
        ledger.files.put(key, changed);
        if (random.nextBoolean()) {
            app = app.restarted();
        } else {
            app.state.libraryModel().rescan();
            app.settle();
        }
        boolean open = key.equals(app.key());
        if (open) {
            assertThat(app.open.status().get().conflict()).isEqualTo(edited);
        }
        if (open && edited && random.nextBoolean()) {
            app.open.keepEdits();
        } else if (!edited || (open && random.nextBoolean())) {
            if (edited) {
                app.open.reset();
            }
            ledger.presets.put(key, Ledger.content(changed));
        }
    }

    private void record() {
        ExportModel export = app.export(true);
        export.destination.format.set(Format.FRAMES);
        export.size.width.set(8);
        export.size.height.set(6);
        export.timing.fps.set(1 / export.timing.seconds.get());
        if (export.problem().isEmpty()) {
            Path frame = export.destination.path().resolve("frame-00000.png");
            assertThat(frame).doesNotExist();
            export.submit();
            app.await("it is recorded", app.jobs.queue()::isEmpty);
            Preset recorded = new Library(home).open(frame).preset();
            assertThat(recorded.name()).isEqualTo(app.open.get().name());
            // A zoom is recorded on the lattice, unless the user has chosen a sampling.
            boolean shared = ViewKeys.isZoom(export.recording().animation())
                    && !app.open.get().settings().has(Shading.SAMPLING);
            Preset expected = shared ? app.open.get().with(Shading.SAMPLING, "lattice") : app.open.get();
            new Invariants(app)
                    .undecided()
                    .forEach(key -> assertThat((Object) recorded.get(key)).isEqualTo(expected.get(key)));
        }
    }
}
