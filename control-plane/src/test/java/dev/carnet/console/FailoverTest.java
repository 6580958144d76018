package dev.carnet.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.serve.Serving;
import dev.carnet.serve.ServingCluster;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Tag("slow")
class FailoverTest {
    @Test
    void thePageOutlivesTheMemberThatServedIt(@TempDir Path root) {
        try (ServingCluster cluster = new ServingCluster(root)) {
            cluster.start(0, 1, 2);
            int leader = cluster.leader();
            Path survivor = cluster.dir((leader + 1) % 3);
            Serving.accepted(survivor, "list CGFM26 prev-settle=110.00");
            Console console = Console.at(URI.create(cluster.url(leader)));
            try {
                console.signIn(cluster.token(leader));
                console.awaitText("Member " + leader + " · Leader");
                console.open("controls");
                console.type("Symbol, product or underlying", "CGFM26" + Keys.ENTER);
                console.type("Reason", "news");

                cluster.stop(leader);
                console.click("Halt trading");
                console.awaitText("Done.");
                assertThat(Serving.accepted(survivor, "audit verb=halt")).containsOnlyOnce("verb=halt");
                console.awaitNoText("Member " + leader);
                console.open("audit");
                console.awaitText("news");

                cluster.stop((leader + 2) % 3);
                console.awaitText("No order is taken: no leader: an election needs a majority");
                console.assertNoErrors();
            } finally {
                console.browser().quit();
            }
        }
    }
}
