package fernery;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import fernery.family.Families;
import fernery.gallery.state.GalleryState;
import fernery.io.Disk;
import fernery.model.Family;
import fernery.model.Framing;
import fernery.model.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    private static final Path MANUAL = Path.of("docs/architecture.md");

    /** It is not static, since it is large and would stay in the heap that later tests must fit in. */
    private final JavaClasses product = new ClassFileImporter()
            .importUrl(Preset.class.getProtectionDomain().getCodeSource().getLocation());

    /** The rows of the table of packages in the manual, from the top. */
    private static List<List<String>> rows() throws IOException {
        return Files.readAllLines(MANUAL).stream()
                .dropWhile(line -> !line.startsWith("| Package"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> List.of(line.split("\\|")[1].replaceAll("[` ]", "").split(",")))
                .toList();
    }

    @Test
    void theManualListsEveryPackage() throws IOException {
        assertThat(product.stream()
                        .map(type -> type.getPackageName().split("\\.")[1])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        rows().stream().flatMap(List::stream).toList());
    }

    @Test
    void aPackageUsesOnlyTheRowsBelowItsOwn() throws IOException {
        List<String> above = new ArrayList<>();
        for (List<String> row : rows()) {
            above.addAll(row);
            for (String name : row) {
                String[] others = above.stream()
                        .filter(other -> !other.equals(name))
                        .map(other -> "fernery." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("fernery." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(others)
                        .check(product);
            }
        }
    }

    @Test
    void theManualListsThePartsOfTheRendererTheExporterAndTheImporter() throws IOException {
        assertThat(product.stream()
                        .map(type -> type.getPackageName().substring("fernery.".length()))
                        .filter(name -> name.matches("(render|export|importer)\\..*"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Pattern.compile("(?m)^\\| `((?:render|export|importer)\\.\\w+)` ")
                        .matcher(Files.readString(MANUAL))
                        .results()
                        .map(row -> row.group(1))
                        .toList());
    }

    @Test
    void everyClassThatTheManualNamesExists() throws IOException {
        String codeSpansAndDiagrams = "(?s)```.*?```|`[^`]*`";
        List<String> named = Pattern.compile(codeSpansAndDiagrams)
                .matcher(Files.readString(MANUAL))
                .results()
                .map(MatchResult::group)
                .filter(code -> !code.startsWith("```java"))
                .flatMap(code ->
                        Pattern.compile("\\b[A-Z]+[a-z]\\w*").matcher(code).results())
                .map(MatchResult::group)
                .toList();
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            // Apart from the project's own classes: classes of JavaFX, and the example of a new family.
            assertThat(Stream.concat(files.map(Disk::stem), Stream.of("Canvas", "TextArea", "Cantor")))
                    .containsAll(named);
        }
    }

    @Test
    void theKindsOfFigureArePaintedByPackagesThatDoNotKnowEachOther() {
        slices().matching("fernery.render.(dots|field|flame|solid)")
                .should()
                .notDependOnEachOther()
                .check(product);
    }

    @Test
    void figureHoldsOnlyTheKindsAndWhatTheirMethodsTakeOrReturn() {
        assertThat(product.stream()
                        .filter(type -> type.getPackageName().equals("fernery.figure") && type.isTopLevelClass())
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "package-info",
                        "Figure",
                        "VectorFigure",
                        "Drawing",
                        "DotCloud",
                        "Solid",
                        "Field",
                        "FlameFigure",
                        "Montage",
                        "Pen",
                        "DiscardingPen",
                        "FacetPen",
                        "Vertex",
                        "Culler",
                        "Impostors",
                        "Shadow",
                        "Measures",
                        "FieldView",
                        "IteratedSource",
                        "LocalCoordinates");
    }

    /** The names of the source files that match a pattern. A cast leaves no trace that ArchUnit reports. */
    private static List<String> sourcesWith(String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> pattern.matcher(Fixtures.text(file)).find())
                    .map(Disk::stem)
                    .toList();
        }
    }

    @Test
    void aFiguresKindIsTestedInOnlyAFewPlaces() throws IOException {
        String kind = "(VectorFigure|Drawing|DotCloud|Solid|Field|FlameFigure|Montage)";

        assertThat(sourcesWith("new Figure\\.Cases<|new Cases<"))
                .as("those that cover every kind")
                .containsExactlyInAnyOrder("FigureRenderer", "Ghosted", "Vectors", "Csv", "BoxCount");
        assertThat(sourcesWith("instanceof " + kind + "\\b|\\(" + kind + "\\)|\\b" + kind + "\\.class"))
                .as("those that serve one kind alone")
                .containsExactlyInAnyOrder("MovingField", "Obj");
    }

    @Test
    void onlyTheMemoryPackageCachesOrAsksForTheHeapsSize() throws IOException {
        assertThat(sourcesWith("SoftReference|ThreadLocal\\b|maxMemory\\(|removeEldestEntry|0\\.75f, true"))
                .containsExactlyInAnyOrder("Cache", "MemoryBudget");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("fernery.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void familiesDoNotKnowEachOther() {
        slices().matching("fernery.family.(*)..")
                .should()
                .notDependOnEachOther()
                .check(product);
    }

    @Test
    void onlyTheGalleryUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("fernery.gallery..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(product);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("fernery.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(product);
    }

    @Test
    void theRendererIsGivenAFigureAndNeverBuildsOne() {
        noClasses()
                .that()
                .resideInAPackage("fernery.render..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Family.class, Preset.class, Framing.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("fernery.family..")
                .check(product);
    }

    @Test
    void inTheGalleryOnlyAFamilysOwnEditorKnowsIt() {
        List<String> families = product.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith("fernery.family."))
                .distinct()
                .toList();

        assertThat(families).hasSameSizeAs(Families.all());
        for (String family : families) {
            noClasses()
                    .that()
                    .resideInAPackage("fernery.gallery..")
                    .and()
                    .resideOutsideOfPackage(family.replace("family", "gallery.editor"))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(family)
                    .check(product);
        }
    }

    @Test
    void eachViewIsGivenOnlyWhatItNeeds() {
        noClasses()
                .that()
                .haveNameNotMatching(
                        ".*\\.(GalleryState|Startup|GalleryWindow|MainView|MainMenu|ExportActions|WindowKeys|FamilyEditors)")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(GalleryState.class)
                .check(product);
    }
}
