package fernery.family.plant;

import fernery.concurrent.Lazy;
import fernery.drawing.Sway;
import fernery.figure.Culler;
import fernery.figure.FacetPen;
import fernery.figure.Measures;
import fernery.figure.Pen;
import fernery.figure.Shadow;
import fernery.figure.Solid;
import fernery.geometry.Bounds;
import fernery.geometry.Vector3;
import fernery.model.CameraKeys;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Wind;
import fernery.solid.Camera;
import fernery.solid.FlatFacets;
import fernery.solid.Shader;
import fernery.solid.SharedShadow;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A plant at a given depth, wind and camera position. Its lighting and shadow are computed lazily, once. */
final class PlantDrawing implements Solid {
    /** The pixel size, in points, at which to tessellate for a vector file, whose facets are flat-shaded. */
    private static final double VECTOR_DETAIL = 1.9;

    /** Estimated bytes per shape, covering its modules, the turtle program, the skeleton and the pose. */
    private static final long SHAPE_BYTES = 250;

    private final Settings settings;
    private final PlantModel model;
    private final Camera.Place place;
    private final PlantModel.Outline outline;
    private final Lazy<Scene> scene = new Lazy<>(this::buildScene);
    private final Lazy<BoundingCircles> circles =
            new Lazy<>(() -> new BoundingCircles(scene.get().pose(), scene.get().camera()));
    private final Lazy<SharedShadow> shadow = new Lazy<>(this::castShadow);
    private final Lazy<int[]> order = new Lazy<>(this::sort);

    private record Scene(Pose pose, Camera camera, Shader.Light light) {}

    PlantDrawing(Settings settings, PlantModel model) {
        this.settings = settings;
        this.model = model;
        place = Camera.Place.of(settings);
        outline = model.outline(place, settings.get(CameraKeys.TURNTABLE));
    }

    private Scene buildScene() {
        PlantModel.Grown grown = model.grown();
        Camera camera =
                new Camera(place, grown.skeleton().middle(), grown.skeleton().extent());
        Sway sway = Wind.sway(settings);
        return new Scene(
                new Pose(grown.skeleton(), new PlantWind(sway, camera.right, camera.extent, outline.gain(sway))),
                camera,
                Shader.Light.of(grown.light().get(), camera, settings.get(Style.BACKGROUND)));
    }

    private PlantTessellator tessellator(FacetPen pen, Culler culler, double pixel) {
        return new PlantTessellator(
                scene.get().pose(), scene.get().camera(), scene.get().light(), pen, culler, pixel);
    }

    @Override
    public void facets(FacetPen pen, Culler culler) {
        draw(pen, culler, false);
    }

    @Override
    public void hairs(FacetPen pen, Culler culler) {
        draw(pen, culler, true);
    }

    private void draw(FacetPen pen, Culler culler, boolean hairs) {
        PlantTessellator tessellator = tessellator(pen, culler, culler.resolution());
        // Hairs are blended, so their order must not change as the plant moves.
        circles.get().visible(culler, !hairs, shape -> {
            if (tessellator.isHair(shape) == hairs) {
                tessellator.draw(shape);
            }
        });
    }

    /** Draws the shapes as flat facets from far to near (the painter's algorithm). */
    @Override
    public void draw(Pen pen, Culler culler) {
        FlatFacets facets = new FlatFacets(pen, culler.pointSize());
        PlantTessellator tessellator =
                tessellator(facets, culler, Math.max(culler.resolution(), VECTOR_DETAIL * culler.pointSize()));
        for (int shape : order.get()) {
            tessellator.draw(shape);
        }
        facets.flush();
    }

    /**
     * Returns the shape indices sorted from far to near. Each sort key is a long with the quantised mean depth in its
     * high 32 bits and the index in its low 32 bits.
     */
    private int[] sort() {
        Camera camera = scene.get().camera();
        return IntStream.range(0, outline.shapes())
                .mapToLong(shape -> {
                    DoubleSummaryStatistics nearness = new DoubleSummaryStatistics();
                    Sampling.sample(
                            scene.get().pose(),
                            shape,
                            Double.POSITIVE_INFINITY,
                            (at, radius, area) ->
                                    nearness.accept(camera.project(at).z()));
                    return (Math.round(nearness.getAverage() / camera.extent * 1e8) << 32) + shape;
                })
                .sorted()
                .mapToInt(packed -> (int) packed)
                .toArray();
    }

    /** Lists the shapes as projected by the camera: stems and organs as segments, and balls as dots. */
    @Override
    public void list(Pen pen) {
        Pose pose = scene.get().pose();
        for (int shape = 0; shape < outline.shapes(); shape++) {
            DoubleStream.Builder pairs = DoubleStream.builder();
            Sampling.sample(pose, shape, Double.POSITIVE_INFINITY, (at, radius, area) -> {
                Vector3 seen = scene.get().camera().project(at);
                pairs.add(seen.x()).add(seen.y());
            });
            double[] at = pairs.build().toArray();
            int color = pose.skeleton.colors[shape];
            switch (pose.skeleton.part(shape)) {
                case STEM, ORGAN -> pen.segment(at[0], at[1], at[2], at[3], 1, color);
                case BALL -> pen.dot(at[0], at[1], 1, color);
                case POLYGON -> pen.polygon(at, at.length / 2, color);
            }
        }
    }

    @Override
    public Shadow shadow() {
        return shadow.get().get();
    }

    @Override
    public Bounds shadowBounds() {
        return Shadow.blurred(shaded());
    }

    /**
     * Returns the shadow's bounds before blurring. They are empty if the shadow is switched off, or if the camera is at
     * or below ground level.
     */
    private Bounds shaded() {
        return settings.get(PlantKeys.SHADOW) > 0 && place.elevation() > 0
                ? outline.shadowIn(Wind.sway(settings))
                : Bounds.EMPTY;
    }

    private SharedShadow castShadow() {
        return new SharedShadow(
                Sampling.inParts(scene.get().pose()), scene.get().camera(), shaded(), settings.get(PlantKeys.SHADOW));
    }

    @Override
    public OptionalDouble elevation() {
        return OptionalDouble.of(place.elevation());
    }

    @Override
    public long bytes(int threads) {
        return SHAPE_BYTES * outline.shapes();
    }

    @Override
    public void data(DataSink sink) {
        model.walk(new PlantData(sink));
    }

    @Override
    public void mesh(MeshSink sink) {
        PlantMesh.write(scene.get().pose(), sink);
    }

    @Override
    public double count() {
        return outline.shapes();
    }

    /** Returns the total length of the stems, measured in three dimensions. */
    @Override
    public Optional<Measures> measures() {
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        data((kind, points, width) -> lengths.accept(
                kind.equals("stem") ? points.get(1).minus(points.get(0)).length() : 0));
        return Optional.of(Measures.ofLength(lengths.getSum()));
    }

    @Override
    public Bounds bounds() {
        return outline.plantIn(Wind.sway(settings)).union(shadowBounds());
    }
}
