package dev.carnet.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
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

    private static WebElement focused() {
        return console.browser().switchTo().activeElement();
    }
}
