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
import fernery.model.Family;
import fernery.model.Framing;
import fernery.model.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Preset.class.getProtectionDomain().getCodeSource().getLocation());

    /** The rows of the table of packages in the manual, from the top. */
    private static List<List<String>> rows() throws IOException {
        return Files.readAllLines(Path.of("docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| Package"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> List.of(line.split("\\|")[1].replaceAll("[` ]", "").split(",")))
                .toList();
    }

    @Test
    void theManualListsEveryPackage() throws IOException {
        assertThat(PRODUCT.stream()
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
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("fernery.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void familiesDoNotKnowEachOther() {
        slices().matching("fernery.family.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void onlyTheGalleryUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("fernery.gallery..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("fernery.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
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
                .check(PRODUCT);
    }

    @Test
    void inTheGalleryOnlyAFamilysOwnEditorKnowsIt() {
        List<String> families = PRODUCT.stream()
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
                    .check(PRODUCT);
        }
    }

    @Test
    void eachViewIsGivenOnlyWhatItNeeds() {
        noClasses()
                .that()
                .haveNameNotMatching(
                        ".*\\.(GalleryState|Startup|GalleryWindow|MainView|MainMenu|WindowKeys|FamilyEditors)")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(GalleryState.class)
                .check(PRODUCT);
    }
}
