package fernery.importer.flame;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Line;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.format.Tokens;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The XML format of flam3, Apophysis, Fractorium and JWildfire. Each flame is parsed separately, so that a malformed
 * one does not stop the others from being imported.
 */
public final class FlameFormat implements ImportFormat {
    private static final Pattern START = Pattern.compile("<!--|<(?:jwf-)?flame[\\s>]");
    private static final Pattern SIGNATURE = Pattern.compile("<(?:jwf-)?flame\\s");
    private static final Pattern END = Pattern.compile("</(?:jwf-)?flame\\s*+>");
    private static final Pattern NAME =
            Pattern.compile("<(?:jwf-)?flame(?:\\s[^<>]{0,2000}?)?\\sname\\s*=\\s*\"([^\"<>]{0,200})\"");
    /** Matches what may stand around flames and means nothing: comments, declarations, closing tags and code fences. */
    private static final Pattern WRAPPING = Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<[?!/][^<>]*+>|```\\w*+");

    private static final Pattern ROOT =
            Pattern.compile("<[\\w-]++(?:\\s++(?:name|version)=(?:\"[^\"<]*+\"|'[^'<]*+')){0,2}\\s*+>");

    @Override
    public String name() {
        return "a flame";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.FLAME, ImportKind.PALETTE);
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE
                .when(source.headHas(SIGNATURE))
                .or(Score.EXTENSION.when(source.hasExtension("flame", "flam3")));
    }

    @Override
    public void read(TextSource source, Report report) {
        String text = source.text();
        List<Integer> starts = starts(text);
        if (starts.isEmpty()) {
            throw new InputException("it has no <flame> element");
        }
        Tokens outside = report.tokens();
        String before = text.substring(0, starts.get(0));
        addStray(ROOT.matcher(before).replaceFirst(""), 1, outside);
        int line = 1 + lineEnds(before);
        for (int i = 0; i < starts.size(); i++) {
            String xml = text.substring(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : text.length());
            String unnamed = source.name("flame") + (starts.size() > 1 ? " " + (i + 1) : "");
            Matcher written = NAME.matcher(xml);
            int first = line;
            report.entry(
                    first,
                    written.lookingAt() && !written.group(1).isBlank() ? written.group(1) : unnamed,
                    entry -> new FlameReader(XmlElement.parse(xml, first, entry), entry).read(unnamed));
            Matcher end = END.matcher(xml);
            if (end.find()) {
                addStray(xml.substring(end.end()), line + lineEnds(xml.substring(0, end.end())), outside);
            }
            line += lineEnds(xml);
        }
    }

    private static int lineEnds(String text) {
        return (int) text.chars().filter(letter -> letter == '\n').count();
    }

    /** Adds a token for each line of the text between flames that is more than wrapping. */
    private static void addStray(String text, int firstLine, Tokens outside) {
        List<String> lines = Line.blankedOut(WRAPPING, text).lines().toList();
        IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .forEach(i -> outside.add(lines.get(i).strip(), "", firstLine + i));
    }

    /** Returns the offset of each {@code <flame>} start tag that is not inside an XML comment. */
    private static List<Integer> starts(String text) {
        List<Integer> starts = new ArrayList<>();
        Matcher start = START.matcher(text);
        int lastClose = text.lastIndexOf("-->");
        for (int from = 0; start.find(from); ) {
            boolean comment = start.group().equals("<!--");
            if (!comment) {
                starts.add(start.start());
            }
            from = comment && start.end() <= lastClose ? text.indexOf("-->", start.end()) : start.end();
        }
        return starts;
    }
}
