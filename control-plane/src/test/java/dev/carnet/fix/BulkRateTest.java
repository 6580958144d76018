package dev.carnet.fix;

import static dev.carnet.fix.Desk.with;
import static dev.carnet.fix.FixFirm.message;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import quickfix.Message;

@Tag("slow")
class BulkRateTest {
    private static final int RATE = 5;

    @RegisterExtension
    static final FixVenue venue = new FixVenue("--rate-limit=" + RATE);

    @Test
    void aQuoteOfMoreEntriesThanTheRateIsRefusedWhole() {
        IntStream.rangeClosed(0, RATE).forEach(i -> venue.ctl("list OIL" + i + " product=CRUDE prev-settle=70"));
        String[] entries = IntStream.rangeClosed(0, RATE)
                .mapToObj(i -> "299=" + i + " 55=OIL" + i + " 132=69 134=1")
                .toArray(String[]::new);
        FixFirm maker = venue.logon("FAST", Version.FIX44);
        venue.ctl("set firm:FAST market-maker=yes");
        Message quote = message("i", "117=q");
        quote.addGroup(with(Desk.entry(296, "302=set 304=" + entries.length), 295, entries));

        maker.send(quote);
        maker.expect("b", "117=q 297=5 300=3 58=RATE_LIMIT");
    }
}
