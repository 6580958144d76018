package org.example.trading;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.carnet.client.Session;
import dev.carnet.testing.TestVenue;
import dev.carnet.testing.VenueExtension;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BuyerTest {
    @RegisterExtension
    static final VenueExtension VENUES = VenueExtension.on(LocalDate.of(2026, 3, 2));

    private final List<String> log = new ArrayList<>();
    private final Buyer buyer = new Buyer(log::add);
    private Session session;

    @BeforeEach
    void openTheMarket(TestVenue venue) {
        venue.run("list CGBM26 prev-settle=120.00");
        venue.advanceTo(LocalTime.of(10, 0));
        session = venue.logon("CEDAR", buyer);
    }

    @Test
    void aBidRestsUntilSomeoneSells(TestVenue venue) {
        buyer.bid(session, 1, "CGBM26", 10, "119.99");
        venue.run("sell CGBM26 4 119.99 id=offer firm=MAPLE");

        assertEquals(List.of("accepted", "bought 4 at 119.99"), log);
    }

    @Test
    void aBidOutsideATightenedBandIsRejected(TestVenue venue) {
        venue.run("set CGBM26 x=1%");
        buyer.bid(session, 1, "CGBM26", 10, "118.50");

        assertEquals(List.of("rejected: OUTSIDE_X"), log);
    }
}
