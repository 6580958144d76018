package dev.carnet.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.carnet.bench.Bench;
import dev.carnet.cli.Carnet;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import dev.carnet.venue.Verb;
import dev.carnet.venue.Verbs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Holds the README and docs/ to the files and the command line that they speak of. */
class ManualTest {
    /** A call's arguments, up to a comment or to what the shell does next. */
    private static final Pattern CALL = Pattern.compile(
            "(?:^ *|[$|;&] +|do |\\./|-jar \\S*)carnet(?:\\.jar)? +([a-z-].*?)(?= +[#&;>]| \\| [a-z]|$)");

    private static final Pattern OPTION = Pattern.compile("(?<![\\w=-])--[a-z][a-z-]*");

    /** Optional parts, or a word in capitals where a number goes. */
    private static final Pattern SYNOPSIS = Pattern.compile("[\\[(]| [NT]\\b");

    private final Page readme = Page.read(Path.of("../README.md"));
    private final List<Page> pages = new ArrayList<>(List.of(readme));

    ManualTest() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../docs"))) {
            files.filter(file -> file.toString().endsWith(".md"))
                    .map(Page::read)
                    .forEach(pages::add);
        }
    }

    @Test
    void everyLinkLeadsSomewhere() {
        assertThat(pages)
                .allSatisfy(page -> assertThat(page.links().filter(link -> !leads(page, link)))
                        .isEmpty());
    }

    @Test
    void theReadmeListsEveryPage() {
        assertThat(readme.links())
                .containsAll(pages.stream().skip(1).map(page -> "docs/" + page).toList());
    }

    @Test
    void everyCallNamesRealCommandsAndOptions() {
        assertThat(pages.stream().flatMap(page -> calls(Stream.concat(page.code(), page.spans()))))
                .hasSizeGreaterThan(100)
                .allSatisfy(call -> assertThat(subcommand(call).getCommandSpec().optionsMap())
                        .as(call)
                        .matches(options -> OPTION.matcher(call)
                                .results()
                                .map(MatchResult::group)
                                .allMatch(options::containsKey)));
    }

    @Test
    void everyCallThatCanBeTypedParses() {
        assertThat(pages.stream().flatMap(page -> calls(page.code())))
                .filteredOn(call -> !SYNOPSIS.matcher(call).find())
                .hasSizeGreaterThan(50)
                .allSatisfy(call -> assertThatCode(() -> parse(call)).as(call).doesNotThrowAnyException());
    }

    @Test
    void everyVerbAndEventIsDescribed() {
        assertThat(pages.stream()
                        .flatMap(Page::spans)
                        .map(span -> span.split(" ", 2)[0])
                        .distinct())
                .containsAll(Verbs.all().stream().map(Verb::name).toList())
                .containsAll(Stream.of(Event.Kind.values()).map(Names::of).toList());
    }

    private static boolean leads(Page from, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? from.file() : from.file().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
    }

    private static Stream<String> calls(Stream<String> code) {
        return code.flatMap(line -> CALL.matcher(line).results()).map(call -> call.group(1));
    }

    /** The launcher gives the benchmarks to a program of their own. */
    private static CommandLine launcher(String call) {
        return call.startsWith("bench")
                ? new CommandLine(CommandSpec.create()).addSubcommand("bench", new CommandLine(Bench.class))
                : Carnet.commandLine();
    }

    private static CommandLine subcommand(String call) {
        CommandLine command = launcher(call);
        for (String word : call.split(" +", -1)) {
            if (!command.getSubcommands().isEmpty() && word.matches("[a-z][a-z-]*")) {
                assertThat(command.getSubcommands()).as(call).containsKey(word);
                command = command.getSubcommands().get(word);
            }
        }
        return command;
    }

    /** A shell's variable stands for a number. The files that a command attaches are the reader's own. */
    private static void parse(String call) {
        ParseResult parsed = launcher(call)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .parseArgs(call.replaceAll("\\$\\w+", "0").split(" +", -1));
        if (call.startsWith("ctl ") && !call.contains(" file=")) {
            Verbs.parse(String.join(" ", parsed.subcommand().<List<String>>matchedPositionalValue(0, List.of())));
        }
    }
}
