package dev.carnet.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.shards.TwoShards;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ShardedDesksTest {
    @Test
    void aLimitChangesOnItsShardAndOneThatIsAwayIsNamed(@TempDir Path dir) throws IOException {
        try (TwoShards venue = new TwoShards(dir).start()) {
            venue.ctl("list SXFH26 prev-settle=1400");
            venue.ctl("buy SXFH26 1 1350 id=far");
            Console console = Console.at(URI.create(read(venue, "http.url")));
            try {
                console.signIn(read(venue, "admin.token"));
                console.open("limits?symbol=SXFH26");
                console.type("X band", "2%");
                console.type("Lasts for", "30m");
                console.click("See the effect");
                console.awaitText("Resting orders left outside: 1");
                console.click("Apply…");
                console.confirm("Apply the change");
                assertThat(venue.ctl("settings SXFH26")).contains("x=2%");

                console.open("approvals");
                console.awaitText("C1\tequities");
                // Home now has a C1 too.
                venue.ctl("set CGB x=2% at=15:00");
                console.awaitText("C1\tbonds");
                console.click("Withdraw…");
                console.confirm("Withdraw the change");
                assertThat(venue.ctl("changes")).contains("shard=equities").doesNotContain("shard=bonds");

                venue.stop("equities");
                console.awaitText("Shards that do not answer: equities.");
                console.assertNoErrors();
            } finally {
                console.browser().quit();
            }
        }
    }

    private static String read(TwoShards venue, String file) throws IOException {
        return Files.readString(venue.home().resolve(file)).strip();
    }
}
