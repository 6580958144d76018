package dev.carnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Calls the programs of the JDK that runs the tests. */
public final class Jdk {
    public static final String KEY_PASSWORD = "changeit";

    private Jdk() {}

    /** The command of a JVM that has the tests' class path and starts quickly. The caller may add to it. */
    public static List<String> java(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                tool("java"),
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "--add-opens=java.base/java.util.zip=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path")));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return command;
    }

    /** Makes a key store with a certificate for venue.example. */
    public static Path keystore(Path file) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(tool("keytool")));
        command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=venue.example"));
        command.addAll(List.of("-storepass", KEY_PASSWORD, "-keystore", file.toString()));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        return file;
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
