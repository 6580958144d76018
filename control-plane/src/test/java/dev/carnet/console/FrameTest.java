package dev.carnet.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** What surrounds the views: signing in, the venue's absence, the keyboard and the language. */
@Tag("slow")
class FrameTest {
    @RegisterExtension
    static final Console console = new Console("--clock=2026-03-02T10:00:00");

    @Test
    void aWrongTokenIsExplainedAndTheRightOneSignsIn() {
        console.reset();
        console.type("Token", "admin.wrong");
        console.click("Sign in");
        console.awaitText("The venue does not know this token.");
        assertThat(focused().getDomAttribute("aria-invalid")).isEqualTo("true");

        console.type("Token", console.operator("desk", "supervisor"));
        console.click("Sign in");
        console.awaitText("desk · Supervisor");
        console.awaitText("2026-03-02 10:0");

        console.click("Sign out");
        console.browser().navigate().refresh();
        console.awaitText("Sign in");
    }

    @Test
    void aTokenInTheAddressIsTakenFromItAndLastsUntilRevoked() {
        console.reset();
        console.browser().get(console.url() + "/#token=" + console.operator("guest", "viewer"));
        console.awaitText("guest · Viewer");
        assertThat(console.browser().getCurrentUrl()).isEqualTo(console.url() + "/#/market");

        console.ctl("operator revoke guest");
        console.awaitText("Your token is no longer valid.");
    }

    @Test
    void thePageSaysWhenTheVenueGoesAwayAndRecoversWhenItIsBack() {
        console.ctl("list CGFM26 prev-settle=110.00");
        console.signIn(console.adminToken());
        console.open("controls");
        console.type("Symbol, product or underlying", "CGFM26" + Keys.ENTER);
        console.type("Reason", "news");

        console.stopVenue();
        try {
            console.awaitText("The venue does not answer. The figures below are stale");
            console.click("Halt trading");
            console.awaitText("The command may or may not have run");
            console.click("Cancel");
        } finally {
            console.startVenue();
        }

        console.awaitText("The venue is back.");
        assertThat(console.text()).doesNotContain("stale", "CGFM26");
        console.ctl("halt CGFM26");
        console.awaitText("CGFM26");
    }

    @Test
    void aViewThatWasAskedForWhileTheVenueWasAwayComesWithIt() {
        console.signIn(console.adminToken());
        console.stopVenue();
        try {
            console.click("Halts and kill switch");
            console.awaitText("This view could not be loaded.");
            console.awaitText("The venue does not answer.");
        } finally {
            console.startVenue();
        }

        console.awaitText("Halts in force");
    }

    @Test
    void theKeyboardAloneHaltsAnInstrument() {
        console.ctl("list CGBM26 prev-settle=120.00");
        console.reset();
        console.press(console.adminToken(), Keys.ENTER);
        console.awaitText("Sign out");
        console.press("?");
        console.awaitText("The first field of the view");
        console.press(Keys.ESCAPE, "gh");
        console.awaitText("Halts in force");
        assertThat(focused().getTagName()).isEqualTo("main");

        console.press("/", "CGBM26", Keys.ENTER, Keys.ENTER);
        console.awaitText("Give a reason.");
        console.press("<b>big</b> \"news\" #1 $&", Keys.ENTER);

        console.awaitText("It holds from sequence number");
        assertThat(console.ctl("audit verb=halt target=CGBM26")).contains("<b>big</b> 'news' #1 $&");
        assertThat(focused().getDomAttribute("name")).isEqualTo("halt");

        console.browser().findElement(By.className("skip")).sendKeys(Keys.ENTER);
        assertThat(focused().getAccessibleName()).isEqualTo("Halts and kill switch");
    }

    @Test
    void focusSurvivesTheViewsRefreshes() {
        console.ctl("list CGZM26 prev-settle=105.00");
        console.ctl("firm FIRST");
        console.signIn(console.adminToken());
        console.open("controls");
        console.click("Kill switch…");
        console.press(Keys.ESCAPE);
        WebElement button = focused();
        assertThat(button.getText()).isEqualTo("Kill switch…");

        console.ctl("halt CGZM26");
        console.awaitText("CGZM26");

        assertThat(focused()).isEqualTo(button);
    }

    @Test
    void everyViewOpensInFrenchAndTheChoiceIsKept() {
        console.signIn(console.adminToken());
        console.french();
        for (WebElement link : console.browser().findElements(By.cssSelector("nav a"))) {
            link.click();
            console.await(
                    "the view " + link.getText(),
                    () -> link.getDomAttribute("aria-current") != null
                            && !console.browser()
                                    .findElement(By.className("view"))
                                    .getText()
                                    .isBlank());
        }
        assertThat(console.browser().findElement(By.tagName("html")).getDomAttribute("lang"))
                .isEqualTo("fr-CA");

        console.click("Se déconnecter");
        console.browser().navigate().refresh();
        console.awaitText("Opérations de marché");
        console.click("English");
        console.awaitText("Market operations");
    }

    @Test
    void theBrowserRefusesInlineScriptAndTestsHearOfIt() {
        console.reset();

        console.browser().executeScript("""
                const script = document.createElement('script');
                script.textContent = 'document.title = "ran"';
                document.body.append(script)""");

        assertThat(console.browser().getTitle()).isEqualTo("Sign in · Carnet");
        assertThatThrownBy(console::assertNoErrors).hasMessageContaining("Content Security Policy");
    }

    private static WebElement focused() {
        return console.browser().switchTo().activeElement();
    }
}
