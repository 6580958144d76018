package dev.carnet.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.shards.TwoShards;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import quickfix.Message;

@Tag("slow")
class ShardedGatewayTest {
    @Test
    void oneSessionTradesOnEveryShard(@TempDir Path dir) throws IOException {
        try (TwoShards venue = new TwoShards(dir).start("--fix-port=0")) {
            venue.ctl("list CGBM26 prev-settle=120");
            venue.ctl("list SXFH26 prev-settle=1400");
            String secret = FixVenue.admit(venue.home(), "AAA");
            URI url = URI.create(
                    Files.readString(venue.home().resolve(FixGateway.URL_FILE)).strip());
            try (FixFirm firm = new FixFirm(() -> url, "AAA", secret, Version.FIX44).logon()) {
                firm.send("D", "11=a 54=1 38=2 40=2 44=120 55=CGBM26");
                Message first = firm.expect("8", "11=a 150=0 55=CGBM26");
                firm.send("D", "11=b 54=1 38=2 40=2 44=1400 55=SXFH26");
                Message second = firm.expect("8", "11=b 150=0 55=SXFH26");
                assertThat(FixFirm.text(first, 17)).isNotEqualTo(FixFirm.text(second, 17));
                assertThat(FixFirm.text(first, 37)).isNotEqualTo(FixFirm.text(second, 37));

                venue.ctl("sell SXFH26 1 1400 id=s");
                firm.expect("8", "11=b 150=F 55=SXFH26 151=1");
                firm.send("F", "11=c 41=b 54=1 38=2 55=SXFH26");
                firm.expect("8", "11=c 150=4 55=SXFH26");
                assertThat(venue.ctl("orders")).contains("CGBM26").doesNotContain("SXFH26");

                firm.send(Desk.with(
                        FixFirm.message("c", "321=1 320=x"), 555, "600=CGBM26 623=1 624=1", "600=SXFH26 623=1 624=2"));
                firm.expect("d", "323=5 58=BAD_SETTING: the legs are on different shards");
            }
        }
    }
}
