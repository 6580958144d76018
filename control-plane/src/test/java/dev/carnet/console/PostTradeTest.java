package dev.carnet.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;

/** The review and settlement desks, and the audit trail of what they do. Each test has its own instrument. */
@Tag("slow")
class PostTradeTest {
    @RegisterExtension
    static final Console console = new Console("--clock=2026-03-02T10:00:00");

    private static String supervisor;

    @BeforeAll
    static void admit() {
        supervisor = console.operator("desk", "supervisor");
        console.ctl("firm AAA");
        console.ctl("firm BBB");
    }

    @BeforeEach
    void signIn() {
        if (!console.text().contains("desk · Supervisor")) {
            console.signIn(supervisor);
        }
    }

    @Test
    void aTradeIsReviewedAndAdjusted() {
        String trade = slip("CGBM26");
        console.open("reviews?symbol=CGBM26");
        console.click("Review");
        confirm("Start the review", "a call from the buyer");
        console.awaitText("119.60 to 120.40");
        console.await("the half hour to count down", () -> console.text().matches("(?s).*29:\\d\\d left.*"));

        console.click("Adjust");
        console.type("New price", "12o.40");
        confirm("Adjust the trade", "a slip");
        awaitBeside("price", "Enter a price");
        console.type("New price", "120.90");
        console.click("Adjust the trade");
        awaitBeside("price", "without force the price is from 120.40");
        assertThat(console.ctl("trades symbol=CGBM26")).doesNotContain("ADJUSTED");

        console.type("New price", "120.40");
        console.click("Adjust the trade");
        console.awaitText("Adjusted 120.40");
        assertThat(console.ctl("trades symbol=CGBM26 limit=1")).contains("trade=" + trade, " price=120.40", "ADJUSTED");
    }

    @Test
    void aTradeIsCancelledOnlyOnceBothPartiesConsent() {
        String trade = slip("CGBU26");
        console.ctl("review " + trade);
        console.ctl("consent " + trade + " firm=AAA");
        console.open("reviews?trade=" + trade);
        console.click("Cancel the trade");
        confirm("Cancel it for good", "too soon");
        awaitBeside("ground", "unless both parties consent");
        console.click("Cancel");

        console.click("Record a consent");
        console.type("Firm", "BBB");
        confirm("Record the consent", "by telephone");
        console.awaitText("AAA, BBB");
        console.click("Cancel the trade");
        confirm("Cancel it for good", "both agree");
        console.awaitText("Trade cancelled");
        assertThat(console.ctl("audit limit=1 target=" + trade)).contains("verb=bust", "by=desk", "after=CONSENT");
    }

    @Test
    void aSettlementIsOverriddenUnlessAnotherOfficialGotThereFirst() {
        console.ctl("list CGFM26 prev-settle=110.00");
        console.open("settlement?target=CGF");
        console.awaitText("Would need an official");
        console.click("Override");
        console.type("Settlement price", "110.505");
        confirm("Set the price", "no market");
        awaitBeside("price", "on the tick");

        console.ctl("settle CGFM26 110.20 reason=first");
        console.type("Settlement price", "110.50");
        console.click("Set the price");
        console.awaitText("has changed: it is 110.20");
        assertThat(console.ctl("settlements CGFM26")).contains("price=110.20");

        console.click("Cancel");
        console.awaitText("admin: first");
        console.click("Override");
        console.type("Settlement price", "110.50");
        confirm("Set the price", "a better source");
        console.awaitText("desk: a better source");
        assertThat(console.ctl("settlements CGFM26")).contains("price=110.50", "method=MANUAL");
    }

    @Test
    void markupInAReasonStaysText() {
        String markup = "<img src=x onerror=alert(1)><b>bold</b> &amp;";
        console.ctl("list LGBM26 prev-settle=150.00");
        console.open("settlement?target=LGB");
        console.click("Override");
        console.type("Settlement price", "150.10");
        confirm("Set the price", markup);
        console.awaitText("desk: " + markup);
        assertThat(console.browser().findElements(By.cssSelector("main img, main b")))
                .isEmpty();

        console.open("audit?target=LGBM26&verb=settle");
        console.awaitText("settle \"LGBM26\" 150.10");
        assertThat(console.text()).contains(markup);
        assertThat(console.browser().findElements(By.cssSelector("main img, main b")))
                .isEmpty();
    }

    @Test
    void aViewerReadsEverythingAndCanRuleOnNothing() {
        String trade = slip("CGBZ26");
        console.ctl("review " + trade);
        console.ctl("settle CGBZ26 120.00 reason=early");
        console.signIn(console.operator("guest", "viewer"));

        console.open("reviews?symbol=CGBZ26&trade=" + trade);
        awaitDisabled("Adjust", "Cancel the trade", "Uphold", "Record a consent", "Change the reference", "Review");
        assertThat(buttons(":enabled")).containsExactly("Show");

        console.open("settlement?target=CGBZ26");
        awaitDisabled("Override", "Resettle");
        assertThat(buttons(":enabled")).containsExactly("Show", "CGBZ26", "Read again");
    }

    /** Lists a future, and names a trade in it that is a point above the one before. */
    private static String slip(String symbol) {
        console.ctl("list " + symbol + " prev-settle=120.00");
        for (String price : List.of("120.00", "121.00")) {
            console.ctl("sell %s 5 %s id=s%1$s%2$s firm=AAA".formatted(symbol, price));
            console.ctl("buy %s 5 %s id=b%1$s%2$s firm=BBB".formatted(symbol, price));
        }
        return console.ctl("trades limit=1 symbol=" + symbol).replaceAll("(?s).* trade=(\\S+).*", "$1");
    }

    private static void confirm(String action, String reason) {
        console.type("Reason", reason);
        console.click(action);
    }

    private static void awaitBeside(String field, String error) {
        By beside = By.cssSelector("dialog [name=" + field + "][aria-invalid=true] + .error");
        console.await(
                error, () -> console.browser().findElement(beside).getText().contains(error));
    }

    private static void awaitDisabled(String... names) {
        console.await("disabled buttons", () -> buttons(":disabled").containsAll(List.of(names)));
    }

    private static List<String> buttons(String state) {
        return console.browser().findElements(By.cssSelector("main button" + state)).stream()
                .map(button -> button.getText())
                .toList();
    }
}
