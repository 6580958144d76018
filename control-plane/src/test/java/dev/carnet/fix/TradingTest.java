package dev.carnet.fix;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class TradingTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue();

    @Test
    void firmsOfBothVersionsTrade() {
        venue.ctl("list CGBM26 prev-settle=120.00");
        FixFirm seller = venue.logon("AAA", Version.FIX42);
        FixFirm buyer = venue.logon("BBB", Version.FIX44);

        seller.send("D", "11=offer 55=CGBM26 54=2 38=10 40=2 44=120.01");
        seller.expect("8", "11=offer 150=0 39=0 151=10");
        buyer.send("D", "11=bid 55=CGBM26 54=1 38=4 40=2 44=120.05");

        buyer.expect("8", "11=bid 150=0");
        buyer.expect("8", "11=bid 150=F 39=2 32=4 31=120.01");
        seller.expect("8", "11=offer 150=1 39=1 14=4 151=6");
        seller.logout();
        seller.logon().expectNothing();
    }
}
