package dev.carnet.fix;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class AuctionOrdersTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue("--rules=../examples/closing-auction");

    @Test
    void ordersForTheOpeningAndTheCloseTakeTheirAuctionsPrices() {
        venue.ctl("list RYH26 product=SHARE-FUTURE prev-settle=50.00");
        venue.restartAt("2026-03-03T09:10");
        FixFirm firm = venue.logon("AAA", Version.FIX44);
        firm.send("D", "11=open 55=RYH26 54=1 38=2 40=1 59=2");
        firm.expect("8", "11=open 150=0 44=");
        venue.ctl("sell RYH26 9 50.10 id=offer");
        firm.logout();

        venue.restartAt("2026-03-03T15:51");
        firm.logon().expect("8", "11=open 150=F 31=50.1 58=AUCTION");
        firm.send("D", "11=close 55=RYH26 54=1 38=3 40=1 59=7");
        firm.expect("8", "11=close 150=0");
        firm.send("D", "11=day 55=RYH26 54=1 38=1 40=2 44=49");
        firm.expect("8", "11=day 150=0");
        firm.logout();

        venue.restartAt("2026-03-04T10:00");
        firm.logon().expect("8", "11=close 150=F 32=3 31=50.1");
        firm.expect("8", "11=day 150=C 39=C");
        firm.send("D", "11=day 55=RYH26 54=1 38=1 40=2 44=49");
        firm.expect("8", "11=day 150=0");
    }
}
