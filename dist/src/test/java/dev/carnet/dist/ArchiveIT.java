package dev.carnet.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive, unpacked under a name with a space in it, and called through a link. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = ThreadMode.SEPARATE_THREAD)
class ArchiveIT {
    private static final String VERSION = System.getProperty("carnet.version");

    @TempDir
    private static Path folder;

    private static Path home;
    private static Path carnet;

    @BeforeAll
    static void unpack() throws Exception {
        Path programs = Files.createDirectory(folder.resolve("my programs")).toRealPath();
        run(0, "tar", "-xzf", Path.of("target/carnet-" + VERSION + ".tar.gz").toAbsolutePath(), "-C", programs);
        home = programs.resolve("carnet-" + VERSION);
        carnet = Files.createSymbolicLink(
                folder.resolve("carnet"), Path.of("my programs", "carnet-" + VERSION, "bin/carnet"));
    }

    @Test
    void tellsTheDemo() throws Exception {
        assertThat(run(0, carnet, "demo")).contains("OUTSIDE_X").doesNotContain("WARNING");
    }

    @Test
    void runsAVenueUntilItIsStopped() throws Exception {
        Process venue = start(carnet, "serve", "--dir", "a venue", "--clock", "2026-03-02T10:00", "--fix-port", "0");
        try {
            assertThat(venue.inputReader()
                            .lines()
                            .filter(line -> !line.startsWith("carnet: "))
                            .findFirst())
                    .get()
                    .asString()
                    .startsWith("ready http://");
            assertThat(run(0, carnet, "ctl", "--dir", "a venue", "list", "CGBM26", "prev-settle=120.00"))
                    .contains("listed symbol=CGBM26");
        } finally {
            venue.toHandle().destroy();
        }
        assertThat(venue.waitFor()).isZero();
    }

    @Test
    void reachesTheBenchmarks() throws Exception {
        assertThat(run(0, carnet, "bench", "--version")).isEqualTo("carnet " + VERSION + "\n");
    }

    /** The peer runs in JMH's own JVMs, and so needs every jar that the benchmarks add. */
    @Tag("slow")
    @Test
    void racesThePeer() throws Exception {
        assertThat(run(0, carnet, "bench", "peers", "--quick", "--json", "--workload", "mix"))
                .startsWith("{")
                .contains("\"ratio\":");
    }

    @Test
    void saysHowToGetTheRtlModel() throws Exception {
        assertThat(run(3, carnet, "demo", "--device", "rtl"))
                .contains(home.resolve("lib/native").toString(), "make -C hw-bridge/native model")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "carnet ser, serve",
        "carnet serve --fix-p, --fix-port",
        "carnet demo --device r, rtl",
        "carnet journal ver, verify",
        "carnet ctl mass, mass-cancel",
        "carnet bench pee, peers",
        "carnet bench journal --on, --only"
    })
    void completesInBash(String typed, String offered) throws Exception {
        String tab = """
                source "$0"
                COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                _complete_carnet 2>/dev/null
                echo "${COMPREPLY[@]}"
                """;
        Stream<Object> bash = Stream.of("bash", "-c", tab, home.resolve("share/completion/carnet"));

        assertThat(run(0, Stream.concat(bash, Stream.of(typed.split(" "))).toArray()))
                .isEqualToIgnoringWhitespace(offered);
    }

    @Test
    void holdsWhatAClientIsWrittenFrom() {
        assertThat(home.resolve("share/fix/FIX42.xml")).content().contains("minor=\"2\"");
        assertThat(home.resolve("share/fix/FIX44.xml")).content().contains("minor=\"4\"");
        assertThat(List.of(
                        "LICENSE",
                        "README.md",
                        "docs/install.md",
                        "examples/trading-client/pom.xml",
                        "share/sbe/order-entry.xml"))
                .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
    }

    @Test
    void namesEveryLibraryWithItsLicence() throws IOException {
        // Maven's repository keeps a jar at GROUP/ARTIFACT/VERSION/FILE.
        List<String> libraries = Files.readString(Path.of("target/libraries"))
                .lines()
                .flatMap(path -> Arrays.stream(path.split(":")))
                .map(Path::of)
                .filter(jar -> !jar.getParent().endsWith("target"))
                .map(jar -> "`" + jar.getParent().getParent().getFileName() + "`")
                .toList();
        assertThat(home.resolve("licenses/README.md")).content().contains(libraries);
        assertThat(home.resolve("licenses/mina-core/META-INF/NOTICE")).isNotEmptyFile();
    }

    /** Gives both of its outputs, so that a warning shows. */
    private static String run(int status, Object... command) throws IOException, InterruptedException {
        Process process = start(command);
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(status);
        return said;
    }

    private static Process start(Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // The JVM announces its options on standard error.
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS|CARNET_.*"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder.start();
    }
}
