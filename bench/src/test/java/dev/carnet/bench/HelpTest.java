package dev.carnet.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.carnet.cli.Carnet;
import dev.carnet.venue.Verb;
import dev.carnet.venue.Verbs;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The help of every command. Here, because only this module sees both command lines. */
class HelpTest {
    /** Values that stand for "not given". */
    private static final Set<String> UNSET = Set.of("null", "", "false", "0", "[]", String.valueOf(Long.MAX_VALUE));

    private static final Pattern PAGE = Pattern.compile("docs/\\S+\\.md");

    @TestFactory
    Stream<DynamicTest> everyCommandExplainsItsOptionsDefaultsAndStatuses() {
        return Stream.of(Carnet.commandLine(), Bench.commandLine())
                .flatMap(HelpTest::withSubcommands)
                .filter(command -> !command.helpCommand())
                .map(command -> dynamicTest(command.qualifiedName(), () -> check(command)));
    }

    @Test
    void theFirstPageLeadsToTheBenchmarks() {
        assertThat(carnet(0, "--help")).containsPattern("(?m)^  bench ");
        assertThat(carnet(2, "bench", "peers", "--quick")).contains("launcher: carnet bench peers --quick");
    }

    @Test
    void ctlNamesEveryVerb() {
        assertThat(carnet(0, "ctl", "--help").replaceAll("-\\R +", "-").split("[\\s,.]+"))
                .containsAll(Verbs.all().stream().map(Verb::name).toList());
    }

    @Test
    void aWrongCallGetsItsCauseAndNotThePageOfHelp() {
        assertThat(carnet(2, "serve").lines())
                .containsExactly("carnet: Missing required option: '--dir=DIR'", "Try 'carnet serve --help'.");
        assertThat(carnet(2, "srve")).contains("Did you mean: carnet serve");
        assertThat(carnet(2)).contains("Commands:");
    }

    private static void check(CommandSpec command) {
        assertThat(answer(command, "--version")).startsWith("carnet ");
        String help = answer(command, "--help");
        PAGE.matcher(help)
                .results()
                .forEach(page -> assertThat(Path.of("..", page.group())).exists());
        assertThat(help)
                .startsWith("Usage: " + command.qualifiedName())
                .containsPattern("(?s)Exit status:\\R  0 .*\\R  2 ")
                .doesNotContain("${", "%n");
        assertThat(String.join(" ", command.usageMessage().description())).endsWith(".");
        if (command.parent() != null) {
            assertThat(command.usageMessage().description())
                    .isNotEqualTo(command.parent().usageMessage().description());
        }
        command.args().forEach(HelpTest::check);
    }

    private static void check(ArgSpec argument) {
        String text = String.join(" ", argument.description());
        assertThat(text).as("%s", argument).endsWith(".").doesNotStartWith("Default");
        if (argument.arity().max() > 0) {
            assertThat(argument.paramLabel()).as("%s", argument).doesNotStartWith("<");
        }
        String unlessGiven =
                argument.defaultValue() != null ? argument.defaultValue() : Objects.toString(argument.initialValue());
        if (!UNSET.contains(unlessGiven)) {
            assertThat(text).as("%s", argument).containsIgnoringCase("default");
        }
    }

    private static Stream<CommandSpec> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec()),
                command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
    }

    private static String answer(CommandSpec command, String option) {
        CommandSpec root = command.root();
        String call = command.qualifiedName().substring(root.name().length()) + " " + option;
        StringWriter out = new StringWriter();
        assertThat(root.commandLine()
                        .setOut(new PrintWriter(out))
                        .execute(call.strip().split(" ")))
                .isZero();
        return out.toString();
    }

    private static String carnet(int status, String... call) {
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said);
        assertThat(Carnet.execute(both, both, call)).as(Arrays.toString(call)).isEqualTo(status);
        return said.toString();
    }
}
