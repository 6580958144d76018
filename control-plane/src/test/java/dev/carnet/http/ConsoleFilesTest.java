package dev.carnet.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConsoleFilesTest {
    private final HttpApi api = new ScriptedDesk().serve();
    private final Browser stranger = new Browser(api.url(), "");

    @AfterEach
    void stop() {
        api.close();
    }

    @Test
    void thePageNeedsNoTokenAndMayReachOnlyItsVenue() throws Exception {
        HttpResponse<String> page = stranger.get("/");

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.headers().allValues("Content-Type")).containsExactly("text/html; charset=utf-8");
        assertThat(page.headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .contains("default-src 'none'", "connect-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(stranger.get("/health").headers().allValues("Content-Security-Policy"))
                .containsExactly("default-src 'none'");
    }

    @Test
    void everyFileThatThePageNamesIsServed() throws Exception {
        List<String> paths = Pattern.compile("(?:href|src)=\"(.*?)\"")
                .matcher(stranger.get("/").body())
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(paths).contains("/console/console.js");
        for (String path : paths) {
            assertThat(stranger.get(path).statusCode()).as(path).isEqualTo(200);
        }
    }

    @Test
    void nothingElseInTheJarIsServed() throws Exception {
        for (String path : List.of(
                "/console/missing.js",
                "/console/views",
                "/console/views/",
                "/console/../http/openapi.json",
                "/console/../console/api.js",
                "/console/%2e%2e/console/api.js",
                "/console/french%2fshell.js",
                "/console//api.js")) {
            assertThat(stranger.get(path).statusCode()).as(path).isEqualTo(404);
        }
    }

    @Test
    void filesAreOnlyRead() throws Exception {
        HttpResponse<String> head = stranger.send("HEAD", "/console/api.js", BodyPublishers.noBody());

        assertThat(head.statusCode()).isEqualTo(200);
        assertThat(head.headers().allValues("Content-Type")).containsExactly("text/javascript; charset=utf-8");
        assertThat(stranger.send("PUT", "/console/api.js", BodyPublishers.ofString("x"))
                        .statusCode())
                .isEqualTo(405);
    }
}
