package fernery.importer.flame;

import fernery.color.Palette;
import fernery.family.Families;
import fernery.family.flame.Flame;
import fernery.family.flame.FlameKeys;
import fernery.family.flame.FlameMap;
import fernery.family.flame.Genome;
import fernery.importer.format.DefaultPalettes;
import fernery.importer.format.Gradient;
import fernery.importer.format.Report;
import fernery.importer.format.Tokens;
import fernery.model.Metadata;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Converts one {@code <flame>} element to a preset, or to one for each of its layers. */
final class FlameReader {
    /** The quality, in points per pixel, below which the user is warned that the picture will be grainy. */
    private static final double GRAINY = 20;

    private final XmlElement flame;
    private final Tokens attributes;
    private final Report report;

    FlameReader(XmlElement flame, Report report) {
        this.flame = flame;
        this.report = report;
        attributes = flame.attributes;
    }

    void read(String unnamed) {
        String written = attributes.text("name", "").strip();
        String name = written.isEmpty() ? unnamed : written;
        List<XmlElement> layers = flame.takeEnabled("layer");
        List<Preset> presets = new ArrayList<>();
        for (XmlElement layer : layers.isEmpty() ? List.of(flame) : layers) {
            presets.add(preset(layer, layers.size() > 1 ? name + ", layer " + (presets.size() + 1) : name));
        }
        layers.forEach(layer -> layer.attributes.ignore(HarmlessAttributes.OF_LAYER));
        if (layers.size() > 1) {
            report.notice(
                    "its " + layers.size() + " layers become separate flames, since they cannot be drawn together");
        }
        flame.ignore("edit");
        attributes.ignore(HarmlessAttributes.OF_FLAME);
        presets.forEach(report::add);
    }

    /** Reads the maps and palette of {@code layer}, which is the flame itself unless it has layers. */
    private Preset preset(XmlElement layer, String name) {
        FlamePalette palette = new FlamePalette(layer, report);
        Settings settings = Settings.NONE
                .with(FlameKeys.PALETTE_MODE, attributes.text("palette_mode", "step"))
                .with(Style.BACKGROUND, background())
                .with(Style.PALETTE, palette.colors().orElseGet(() -> ownPalette(name, palette.isOnlyAnIndex())));
        for (Map.Entry<String, Parameter<Double>> attribute : FlameKeys.ATTRIBUTES) {
            settings = attributes.has(attribute.getKey())
                    ? settings.with(attribute.getValue(), attributes.number(attribute.getKey(), 0))
                    : settings;
        }
        // Apophysis keeps the smoothing's radius when it is switched off.
        settings = attributes.number("enable_de", 1) == 0 ? settings.with(FlameKeys.SMOOTHING, 0.0) : settings;
        Preset preset = withView(new Preset(
                        new Metadata(name, "", attributes.text("nick", "").strip(), List.of("imported")),
                        Families.named("flame"),
                        withMaps(withSamples(settings), layer, palette.weight()),
                        List.of()))
                .checked();
        return Flame.losesPoints(preset.settings()) ? preset.with(FlameKeys.RETRY, true) : preset;
    }

    /** Imports the supersampling factor, clamped to the supported range. Apophysis calls it {@code oversample}. */
    private Settings withSamples(Settings settings) {
        double wanted = attributes.number(
                "supersample", attributes.number("oversample", attributes.number("spatial_oversampling", 1)));
        double samples = Math.max(1, Math.min(Math.floor(wanted), FlameKeys.mostSamples(settings)));
        if (samples != wanted) {
            report.notice("its supersampling of " + Numbers.exact(wanted) + " becomes " + Numbers.exact(samples));
        }
        return samples > 1 ? settings.with(FlameKeys.SAMPLES, samples) : settings;
    }

    private Palette ownPalette(String name, boolean indexed) {
        Palette palette = DefaultPalettes.palette(name);
        report.notice((indexed ? "its palette is only an index into flam3's list" : "it has no palette")
                + ", so it gets " + palette.name());
        return palette;
    }

    private int background() {
        List<Double> parts = attributes.numbers("background", List.of(0.0, 0.0, 0.0));
        // JWildfire's background may be a gradient between its corners and its centre, which are often one colour.
        List<List<Double>> corners = Stream.of("ul", "ur", "ll", "lr", "cc")
                .flatMap(corner -> attributes.peek("background_" + corner).stream())
                .map(corner -> corner.numbers(3))
                .distinct()
                .toList();
        if (corners.size() == 1 && attributes.text("background_type", "").startsWith("GRADIENT")) {
            parts = corners.get(0);
        }
        boolean bytes = Collections.max(parts) > 1;
        if (bytes) {
            report.notice("its background is taken to be from 0 to 255");
        }
        return Gradient.color(
                parts.stream().map(part -> bytes ? part : 255 * part).toList());
    }

    /** Reads the maps. Each of their points counts {@code weight} times as much as its map's opacity says. */
    private Settings withMaps(Settings settings, XmlElement layer, double weight) {
        List<XmlElement> xforms = layer.take("xform");
        List<XmlElement> symmetries = layer.take("symmetry");
        if (xforms.isEmpty() || symmetries.size() > 1) {
            throw layer.error(xforms.isEmpty() ? "it has no <xform>" : "it has more than one <symmetry>");
        }
        Genome genome = XformReader.genome(xforms, layer.takeEnabled("finalxform"));
        // In Apophysis and JWildfire, opacity is the share of the points that are plotted.
        boolean plain = attributes.text("version", "").matches("(?is).*(?:apophysis|jwildfire).*");
        int solo = (int) attributes.number("soloxform", -1);
        List<FlameMap> maps = new ArrayList<>();
        for (FlameMap map : genome.maps()) {
            double opacity = solo >= 0 && solo != maps.size() ? 0 : map.tint().opacity();
            maps.add(map.withOpacity((plain ? FlameMap.opacityFor(opacity) : opacity) * FlameMap.opacityFor(weight)));
        }
        return new Genome(maps, genome.finalMap())
                .writeTo(
                        symmetries.isEmpty()
                                ? settings
                                : settings.with(
                                        FlameKeys.SYMMETRY,
                                        symmetries.get(0).attributes.number("kind", 1)));
    }

    /**
     * Imports the flame's view and quality. The y axis points down in a flame and up in a view, so the centre's y and
     * the rotation are negated.
     */
    private Preset withView(Preset preset) {
        List<Double> size = attributes.numbers("size", List.of(100.0, 100.0));
        List<Double> center = attributes.numbers("center", List.of(0.0, 0.0));
        double zoom = Math.pow(2, attributes.number("zoom", 0));
        double width = size.get(0) / (attributes.number("scale", 50) * zoom * attributes.number("cam_zoom", 1));
        if (!(width > 0 && Double.isFinite(width) && Collections.min(size) > 0)) {
            throw flame.error("its size and scale must be above 0");
        }
        double quality = attributes.number("quality", FlameKeys.QUALITY.fallback()) * zoom * zoom;
        if (quality < GRAINY) {
            report.notice("its quality is only " + Numbers.readable(quality, 3) + "; raise that for a clear picture");
        }
        if (attributes.has("rotate")) {
            // Apophysis repeats the rotation here, in radians.
            attributes.take("angle");
        }
        double rotation = -attributes.number("rotate", 0) % 360;
        return (rotation == 0 ? preset : preset.with(ViewKeys.ROTATION, rotation))
                .with(FlameKeys.QUALITY, quality)
                .with("view.center", List.of(center.get(0), -center.get(1)))
                .with("view.width", width)
                .with("view.aspect", size.get(0) / size.get(1));
    }
}
