package dev.carnet.fix;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet fix-dictionary}. */
@Command(name = "fix-dictionary", description = "Print the FIX gateway's data dictionary, in QuickFIX's XML.")
public final class DictionaryCommand implements Runnable {
    @Parameters(paramLabel = "VERSION", description = "4.2 or 4.4.")
    private String version;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Version chosen =
                switch (version) {
                    case "4.2" -> Version.FIX42;
                    case "4.4" -> Version.FIX44;
                    default ->
                        throw new ParameterException(spec.commandLine(), "the version is 4.2 or 4.4, not " + version);
                };
        spec.commandLine().getOut().print(Dictionary.xml(chosen));
    }
}
