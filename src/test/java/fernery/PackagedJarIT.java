package fernery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the one file that is handed to a class holds. It runs once the jar has been packaged. */
class PackagedJarIT {

    private static final String NOTICES = "META-INF/THIRD-PARTY-NOTICES.txt";
    private static final Path JAR = Path.of(System.getProperty("fernery.jar", "target/fernery.jar"));

    private static List<String> names() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    private static byte[] bytes(String name) throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.getEntry(name)).as(name).isNotNull();
            return jar.getInputStream(jar.getEntry(name)).readAllBytes();
        }
    }

    /** The processor that a library is for, from its header: ELF's e_machine, PE's Machine or Mach-O's cputype. */
    private static int processor(String name) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes(name)).order(ByteOrder.LITTLE_ENDIAN);
        return name.endsWith(".so")
                ? header.getChar(18)
                : name.endsWith(".dll") ? header.getChar(header.getInt(0x3c) + 4) : header.getInt(4);
    }

    @ParameterizedTest
    @CsvSource({
        "lib%s.so, 0x3e, gtk/GtkApplication, es2/X11GLFactory",
        "%s.dll, 0x8664, win/WinApplication, d3d/D3DPipeline",
        "lib%s.dylib, 0x0100000c, mac/MacApplication, es2/MacGLFactory"
    })
    void itHasJavaFxForEachPlatform(String library, int processor, String windows, String pipeline) throws IOException {
        Assumptions.assumeFalse(
                "none".equals(System.getProperty("fernery.clashing")), "built for its own platform first");
        for (String name : List.of("glass", "prism_common", "prism_sw", "javafx_font", "javafx_iio", "decora_sse")) {
            assertThat(processor(library.formatted(name))).as(name).isEqualTo(processor);
        }
        assertThat(names()).contains("com/sun/glass/ui/" + windows + ".class", "com/sun/prism/" + pipeline + ".class");
    }

    @Test
    void noLibrarysLicenceLooksLikeFernerys() throws IOException {
        assertThat(names()).noneMatch(name -> name.matches("(?i)(META-INF/)?(LICEN[CS]E|NOTICE|COPYING)[^/]*"));
    }

    @Test
    void theNoticesNameTheOwnerOfEveryPackageAndHoldEachLicenceThatTheyCite() throws IOException {
        String notices = new String(bytes(NOTICES), StandardCharsets.UTF_8);
        Set<String> owners = names().stream()
                .filter(name -> name.endsWith(".class") && !name.startsWith("fernery/"))
                .map(name -> name.replaceFirst("^(com/sun|javafx)/.*", "openjfx")
                        .replaceFirst("^(impl/)?(org/apache/|org/|net/sourceforge/)?(\\w+).*", "$3"))
                .collect(Collectors.toSet());

        assertThat(owners)
                .hasSizeGreaterThan(8)
                .allSatisfy(owner -> assertThat(notices).containsIgnoringCase(owner));
        assertThat(Pattern.compile("\\[([A-Z][-.\\w]+)]")
                        .matcher(notices)
                        .results()
                        .map(MatchResult::group))
                .allSatisfy(cited -> assertThat(notices)
                        .containsPattern("=\\R" + Pattern.quote(cited) + "\\R=+\\R\\R(?s:[^\\[]{500})"));
        assertThat(notices.replaceAll("\\s+", " "))
                .contains(
                        "This product includes color specifications and designs developed by Cynthia Brewer (http://colorbrewer.org/).")
                .doesNotContain("org.junit");
    }
}
