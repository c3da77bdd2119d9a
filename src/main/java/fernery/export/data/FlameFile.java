package fernery.export.data;

import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.family.flame.FlameKeys;
import fernery.family.flame.FlameMap;
import fernery.family.flame.Genome;
import fernery.family.flame.Variation;
import fernery.geometry.Affine;
import fernery.library.Release;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a flame in the XML format of flam3 and compatible programs, with its spin and symmetry baked into its maps.
 */
public final class FlameFile {
    private static final int COLORS_PER_LINE = 8;

    private final XMLStreamWriter xml;

    private FlameFile(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static void write(Composition composition, Writer out, Progress progress) throws IOException {
        Preset preset = composition.preset();
        if (!preset.get(Style.TITLE).isBlank() || Colors.alpha(preset.get(Style.BACKGROUND)) < 255) {
            progress.notice("a .flame file has neither a title nor a transparent background");
        }
        if (preset.hasDepth()) {
            progress.notice("a .flame file has no depth, so it holds the finished flame");
        }
        List<String> foreign = Genome.keys(preset.settings()).stream()
                .flatMap(keys -> keys.variations.keySet().stream())
                .filter(variation -> !variation.isInFlam3())
                .map(variation -> attribute(variation.name()))
                .distinct()
                .toList();
        if (!foreign.isEmpty()) {
            progress.notice("flam3 lacks " + Spelling.listed(foreign, 10) + ", and other programs may too");
        }
        try {
            new FlameFile(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out))
                    .flame(preset, composition.viewport());
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void flame(Preset preset, Viewport viewport) throws XMLStreamException {
        xml.writeStartElement("flames");
        xml.writeCharacters("\n");
        xml.writeStartElement("flame");
        xml.writeAttribute("name", Spelling.xmlSafe(preset.name()));
        xml.writeAttribute("version", "Fernery " + Release.version());
        numbers("size", viewport.size().width(), viewport.size().height());
        numbers("center", viewport.center().x(), -viewport.center().y());
        numbers("scale", 1 / viewport.pixel());
        numbers("rotate", -viewport.rotation());
        numbers("quality", preset.get(FlameKeys.QUALITY));
        int background = preset.get(Style.BACKGROUND);
        numbers(
                "background",
                IntStream.of(16, 8, 0)
                        .mapToDouble(shift -> ((background >> shift) & 255) / 255.0)
                        .toArray());
        for (Map.Entry<String, Parameter<Double>> attribute : FlameKeys.ATTRIBUTES) {
            numbers(attribute.getKey(), preset.get(attribute.getValue()));
        }
        numbers("supersample", preset.get(FlameKeys.SAMPLES));
        xml.writeAttribute("palette_mode", preset.get(FlameKeys.PALETTE_MODE));
        Genome genome = Genome.withSpinAndSymmetry(preset.settings());
        for (FlameMap map : genome.maps()) {
            map("xform", map);
            numbers("weight", map.weight());
            if (!map.chaos().isEmpty()) {
                numbers(
                        "chaos",
                        map.chaos().stream()
                                .limit(genome.maps().size())
                                .mapToDouble(share -> share)
                                .toArray());
            }
        }
        if (genome.finalMap().isPresent()) {
            map("finalxform", genome.finalMap().get());
        }
        palette(FlameKeys.colors(preset.settings()));
        for (int open = 0; open < 2; open++) {
            xml.writeCharacters("\n");
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void map(String element, FlameMap map) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeEmptyElement(element);
        for (FlameMap.Term term : map.terms()) {
            Variation variation = term.variation();
            numbers(attribute(variation.name()), term.amount());
            for (int i = 0; i < term.values().size(); i++) {
                Variation.Setting setting = variation.settings().get(i);
                numbers(attribute(variation.keyOf(setting)), term.values().get(i));
                if (variation.name().equals("mobius")) {
                    // Apophysis reads only Re_A to Im_D, and flam3 only mobius_re_a to mobius_im_d.
                    numbers(
                            (setting.name().startsWith("re") ? "Re_" : "Im_")
                                    + setting.name().substring(3).toUpperCase(Locale.ROOT),
                            term.values().get(i));
                }
            }
        }
        affine("coefs", map.affine());
        if (!map.post().equals(Affine.IDENTITY)) {
            affine("post", map.post());
        }
        numbers("color", map.tint().color());
        // "symmetry" is the older form of "color_speed". Write both, for programs that read only the older.
        numbers("symmetry", 1 - 2 * map.tint().speed());
        numbers("color_speed", map.tint().speed());
        numbers("opacity", map.tint().opacity());
        numbers("animate", map.spin() == 0 ? 0 : 1);
    }

    /** Converts a preset's key to the spelling of flame files. */
    private static String attribute(String key) {
        return key.replace('-', '_').replace("3d", "3D");
    }

    private void affine(String name, Affine map) throws XMLStreamException {
        numbers(name, map.a(), map.c(), map.b(), map.d(), map.e(), map.f());
    }

    private void palette(int[] colors) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("palette");
        numbers("count", colors.length);
        xml.writeAttribute("format", "RGB");
        for (int i = 0; i < colors.length; i++) {
            xml.writeCharacters((i % COLORS_PER_LINE == 0 ? "\n    " : "")
                    + String.format(Locale.ROOT, "%06X", colors[i] & 0xffffff));
        }
        xml.writeCharacters("\n  ");
        xml.writeEndElement();
    }

    private void numbers(String name, double... values) throws XMLStreamException {
        xml.writeAttribute(name, Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(" ")));
    }
}
