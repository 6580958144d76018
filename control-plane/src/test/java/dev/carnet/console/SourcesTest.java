package dev.carnet.console;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** What can be told of the console without a browser. */
class SourcesTest {
    private static final String LITERAL = "(?:'((?:[^'\\\\\\n]|\\\\.)*+)'|\"([^\"\\n]*+)\")";
    private static final Pattern PHRASE = Pattern.compile("\\bt\\(\\s*" + LITERAL);
    private static final Pattern ENTRY = Pattern.compile("(?:" + LITERAL + "|(\\w+)):\\s*" + LITERAL);
    private static final Pattern PLACE = Pattern.compile("\\{[\\w-]+}");

    private final Map<String, String> scripts = new TreeMap<>();

    SourcesTest() throws Exception {
        Path folder =
                Path.of(SourcesTest.class.getResource("index.html").toURI()).getParent();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".js")).toList()) {
                scripts.put(folder.relativize(file).toString(), Files.readString(file));
            }
        }
    }

    @Test
    void everyPhraseHasItsFrench() {
        Set<String> phrases = new TreeSet<>();
        scripts.values()
                .forEach(script -> PHRASE.matcher(script).results().forEach(call -> phrases.add(text(call, 1))));
        assertThat(phrases).contains("Sign in");

        entries().forEach(entry -> phrases.remove(entry.getKey()));

        assertThat(phrases).as("phrases with no French").isEmpty();
    }

    @Test
    void aPhraseHasOneTranslationWithTheSamePlaces() {
        Map<String, String> french = new TreeMap<>();
        SoftAssertions.assertSoftly(softly -> entries().forEach(entry -> {
            String english = entry.getKey();
            softly.assertThat(places(entry.getValue())).as(english).isEqualTo(places(english));
            softly.assertThat(french.computeIfAbsent(english, key -> entry.getValue()))
                    .as(english)
                    .isEqualTo(entry.getValue());
        }));
    }

    @Test
    void noScriptWritesMarkupAndOnlyOneCallsTheVenue() {
        scripts.forEach((name, script) -> {
            assertThat(script).as(name).doesNotContain("innerHTML", "outerHTML", "insertAdjacentHTML", "EventSource");
            assertThat(script.contains("fetch(")).as(name).isEqualTo(name.equals("api.js"));
        });
    }

    private Stream<Map.Entry<String, String>> entries() {
        return scripts.keySet().stream()
                .filter(name -> name.startsWith("french"))
                .flatMap(name -> ENTRY.matcher(scripts.get(name)).results())
                .map(entry -> Map.entry(text(entry, 1), text(entry, 4)));
    }

    /** The first group that matched, from this one on. */
    private static String text(MatchResult match, int group) {
        return match.group(group) == null
                ? text(match, group + 1)
                : match.group(group).replace("\\'", "'");
    }

    private static Set<String> places(String phrase) {
        return PLACE.matcher(phrase).results().map(MatchResult::group).collect(toSet());
    }
}
