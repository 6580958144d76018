package dev.carnet.hardware;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds what native/Makefile builds. */
final class NativeFiles {
    private static final String VARIABLE = "CARNET_NATIVE";
    static final String STANDARD_SIZES = "4096-1024-262144-16384";

    private NativeFiles() {}

    static Path library() {
        return find("libcarnet.so", "library", "make and a C compiler");
    }

    static Path standardModel() {
        return find("model-" + STANDARD_SIZES + ".so", "model", "make, g++ and Verilator");
    }

    private static Path find(String name, String target, String tools) {
        Path file = folder().resolve(name);
        if (!Files.isRegularFile(file)) {
            throw new DeviceException(file + " is missing. In Carnet's source tree, ./carnet builds it; or run 'make -C"
                    + " hw-bridge/native " + target + "' there, which needs " + tools + ", and set " + VARIABLE
                    + " to hw-bridge/target/native or a copy of it");
        }
        return file;
    }

    private static Path folder() {
        String chosen = System.getenv(VARIABLE);
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen);
        }
        // In a source tree, every jar and folder of classes is at MODULE/target/NAME.
        return code().resolve("../../../hw-bridge/target/native").normalize();
    }

    private static Path code() {
        try {
            return Path.of(NativeFiles.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new DeviceException("cannot find the native library; set " + VARIABLE + " to its folder", e);
        }
    }
}
