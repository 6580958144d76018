package dev.carnet.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar and the launcher as real processes. The launcher's Maven is a script that copies that jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path JAR = Path.of("target/carnet.jar").toAbsolutePath();
    private static final String JAVA_HOME = System.getProperty("java.home");

    @TempDir
    private Path folder;

    private Path tree;
    private Path launcher;

    @BeforeEach
    void layOutATree() throws IOException {
        tree = Files.createDirectories(folder.resolve("source tree")).toRealPath();
        Files.copy(Path.of("../carnet"), tree.resolve("carnet"), COPY_ATTRIBUTES);
        Files.createDirectories(tree.resolve("sim/src/main"));
        Path bin = Files.createDirectories(folder.resolve("bin"));
        launcher = Files.createSymbolicLink(bin.resolve("carnet"), Path.of("../source tree/carnet"));
        script("mvn", "echo compiling; mkdir -p control-plane/target; cp '" + JAR + "' control-plane/target");
    }

    @Test
    void theJarTellsTheDemoFromAnyFolderWithNoFlagsAndNoWarnings() throws Exception {
        Exit demo = run(JAVA_HOME, JAVA_HOME + "/bin/java", "-jar", JAR, "demo");

        assertThat(demo.err()).isEmpty();
        assertThat(demo.out()).contains("OUTSIDE_X");
        assertThat(demo.status()).isZero();
    }

    @Test
    void buildsOnStandardErrorAndGivesTheRunsStatus() throws Exception {
        Files.writeString(folder.resolve("my day.scn"), "list CGBM26 prev-settle=120\nexpect trade");

        Exit exit = run(JAVA_HOME, launcher, "run", "--json", "my day.scn");

        assertThat(exit.err()).contains("compiling", "my day.scn:2");
        assertThat(exit.out().lines()).isNotEmpty().allMatch(line -> line.startsWith("{\"event\":"));
        assertThat(exit.status()).isEqualTo(1);
    }

    @Test
    void buildsAgainOnlyWhenASourceIsNewer() throws Exception {
        run(JAVA_HOME, launcher, "--version");
        assertThat(run(JAVA_HOME, launcher, "--version").err()).isEmpty();

        Files.setLastModifiedTime(tree.resolve("control-plane/target/carnet.jar"), FileTime.fromMillis(0));
        Exit exit = run(JAVA_HOME, launcher, "--version");

        assertThat(exit.err()).contains("compiling");
        assertThat(exit.out()).matches("carnet \\d.*\n");
    }

    @Test
    void aFailedBuildLeavesNoJarToRun() throws Exception {
        script("mvn", "mkdir -p control-plane/target; echo half > control-plane/target/carnet.jar; exit 1");

        Exit exit = run(JAVA_HOME, launcher, "demo");

        assertThat(exit.err()).contains("the build failed");
        assertThat(exit.status()).isEqualTo(3);
        assertThat(tree.resolve("control-plane/target/carnet.jar")).doesNotExist();
    }

    @Test
    void becomesTheJvmAndSendsBenchToItsOwnJar() throws Exception {
        script("java", "echo $$ \"$@\"");

        Exit exit = run(folder.toString(), launcher, "bench", "peers", "--quick");

        assertThat(exit.out())
                .startsWith(exit.pid() + " ")
                .endsWith(" -jar " + tree.resolve("bench/target/carnet-bench.jar") + " peers --quick\n");
    }

    @Test
    void asksTheBenchmarksJarForTheirHelpAndForCompletion() throws Exception {
        script("java", "echo \"$@\"");
        Path jar = tree.resolve("bench/target/carnet-bench.jar");

        assertThat(run(folder.toString(), launcher, "help", "bench").out()).endsWith(" -jar " + jar + " --help\n");
        assertThat(run(folder.toString(), launcher, "completion").out())
                .isEqualTo("-cp " + jar + " " + Carnet.class.getName() + " completion\n");
    }

    @ParameterizedTest
    @CsvSource({
        "demo --device rtl, model",
        "run --device=RTL a.scn, model",
        "cosim a.scn, model",
        "bench rtl, model",
        "replay --device card:board a.csv, library",
        "run --device sim rtl,",
        "run -- --device=rtl,",
        "cosim --help,"
    })
    void buildsOnStandardErrorOnlyTheNativePartThatACallNeeds(String call, String target) throws Exception {
        pretendToHaveTools("[ $1 = -s ] && echo made $4");

        Exit exit = run(folder.toString(), "sh", "-c", "carnet " + call);

        assertThat(exit.err().lines().filter(line -> line.startsWith("made")))
                .isEqualTo(target == null ? List.of() : List.of("made " + target));
        assertThat(exit.out()).isEqualTo("java\n");
    }

    @Test
    void leavesAFreshNativeBuildAlone() throws Exception {
        pretendToHaveTools("[ $1 = -q ]");

        Exit exit = run(folder.toString(), launcher, "demo", "--device", "rtl");

        assertThat(exit.err()).doesNotContain("native");
        assertThat(exit.status()).isZero();
    }

    @Test
    void runsNothingAfterAFailedNativeBuild() throws Exception {
        pretendToHaveTools("exit 2");

        Exit exit = run(folder.toString(), launcher, "demo", "--device", "rtl");

        assertThat(exit.err()).contains("the build of the native model failed");
        assertThat(exit.out()).isEmpty();
        assertThat(exit.status()).isEqualTo(3);
    }

    @Test
    void saysWhatToInstall() throws Exception {
        pretendToHaveTools("exit 1");
        script("verilator", "echo Verilator 4.038");
        assertThat(run(folder.toString(), launcher, "demo", "--device", "rtl").err())
                .contains("needs Verilator 5 or later, not Verilator 4.038");

        Files.delete(folder.resolve("bin/verilator"));
        Files.delete(folder.resolve("bin/g++"));
        run(JAVA_HOME, "sh", "-c", "for tool in dirname find head readlink; do cp $(command -v $tool) bin; done");
        Map<String, String> bare = Map.of("JAVA_HOME", folder.toString(), "PATH", folder + "/bin");
        Exit exit = Exit.of(folder, bare, launcher, "demo", "--device", "rtl");

        assertThat(exit.err()).endsWith("sudo apt-get install g++ verilator\n");
        assertThat(exit.status()).isEqualTo(3);
    }

    @Test
    void theJarSaysHowToBuildAMissingLibrary() throws Exception {
        Map<String, String> elsewhere = Map.of("CARNET_NATIVE", folder.toString());

        Exit exit = Exit.of(folder, elsewhere, JAVA_HOME + "/bin/java", "-jar", JAR, "demo", "--device", "card:board");

        assertThat(exit.err())
                .contains(folder.resolve("libcarnet.so") + " is missing", "make -C hw-bridge/native library")
                .hasLineCount(1);
        assertThat(exit.status()).isEqualTo(3);
    }

    private void pretendToHaveTools(String make) throws IOException {
        script("make", make);
        for (String tool : List.of("java", "cc", "g++", "verilator")) {
            script(tool, "echo " + tool);
        }
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Exit run(String javaHome, Object... command) throws IOException, InterruptedException {
        String path = folder.resolve("bin") + File.pathSeparator + System.getenv("PATH");
        return Exit.of(folder, Map.of("JAVA_HOME", javaHome, "PATH", path), command);
    }
}
