package dev.carnet.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class MarketTest {
    @RegisterExtension
    static final Console console = new Console("--clock=2026-03-02T09:16:00");

    @BeforeEach
    void signIn() {
        console.signIn(console.adminToken());
    }

    @Test
    void theOverviewPutsAHaltFirstCountsRejectionsAndSearches() {
        console.ctl("list CGFM26 prev-settle=110.00");
        console.ctl("list CGZM26 prev-settle=105.00");
        console.ctl("buy CGFM26 7 109.99 id=bid");
        console.ctl("buy CGFM26 1 10.00 id=far");
        console.ctl("halt CGZM26");

        console.open("market");
        console.awaitText("1 × Outside X");
        assertThat(rows(".market").get(0)).startsWith("CGZM26 Halted");
        assertThat(rows(".market")).anyMatch(row -> row.startsWith("CGFM26 Open 7 @ 109.99"));

        console.type("Search", "cgf");
        console.awaitNoText("CGZM26");
        console.click("CGFM26");
        console.awaitText("Recent trades");
    }

    @Test
    void theLadderDrawsEachLimitInItsPlaceAndMarksImpliedSize() {
        console.ctl("list CGBM26 prev-settle=120.00");
        console.ctl("list CGBU26 prev-settle=119.00");
        console.ctl("strategy ROLL legs=+1:CGBM26,-1:CGBU26");
        console.ctl("sell CGBM26 9 120.02 id=offer");
        console.ctl("buy CGBM26 4 120.02 id=lift");
        console.ctl("buy CGBM26 2 119.00 id=low");
        console.ctl("buy CGBU26 3 119.00 id=leg");
        console.ctl("buy ROLL 3 0.99 id=roll");
        console.ctl("set CGBM26 x=1% y=0.5% tob=0.10");

        console.open("instrument?symbol=CGBM26");
        console.awaitText("HOUSE");
        assertThat(rows(".ladder"))
                .containsSubsequence(
                        "X high 121.20",
                        "Y high 120.60",
                        "Top of book high 120.12",
                        "last 120.02 5",
                        "+3 implied 119.99",
                        "Y low 119.40",
                        "2 119.00",
                        "X low 118.80");
        // The Y limit steps down once, from the listing's 5%.
        assertThat((String)
                        console.browser().executeScript("return document.querySelector('.chart .y').getAttribute('d')"))
                .matches("M[^L]+L[^L]+");

        console.ctl("cancel low");
        console.await("the cancel", () -> !rows(".ladder").contains("2 119.00"));
    }

    @Test
    void beforeTheOpeningItShowsTheAuctionPrice() {
        console.ctl("list FRYM26 product=SHARE-FUTURE underlying=RY prev-settle=105.00 expiry=2026-06-19 tick=0.01");
        console.ctl("buy FRYM26 1 105.00 id=in");
        console.ctl("sell FRYM26 1 105.00 id=out");

        console.open("instrument?symbol=FRYM26");
        console.awaitText("◆ 105.00");
    }

    @Test
    void performanceShowsTheDevicesCycles() {
        console.ctl("list LGBM26 prev-settle=150.00");
        console.ctl("buy LGBM26 1 149.00 id=timed");

        console.open("performance");
        console.await(
                "cycles",
                () -> rows(".performance").stream().anyMatch(row -> row.matches("Median [\\d.]+ µs [1-9]\\d*")));
    }

    @SuppressWarnings("unchecked")
    private static List<String> rows(String within) {
        return (List<String>) console.browser()
                .executeScript(
                        "return [...document.querySelectorAll(arguments[0] + ' tbody tr')]"
                                + ".map(row => row.innerText.replace(/\\s+/g, ' ').trim())",
                        within);
    }
}
