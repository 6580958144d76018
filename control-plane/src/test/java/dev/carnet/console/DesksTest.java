package dev.carnet.console;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The views from which operators change limits and tables, and stop and start trading. */
@Tag("slow")
class DesksTest {
    @RegisterExtension
    static final Console console = new Console("--clock=2026-03-02T10:00:00");

    private static String supervisor;

    @BeforeAll
    static void open(@TempDir Path dir) throws IOException {
        supervisor = console.operator("desk", "supervisor");
        console.ctl("firm AAA");

        // A book can cross only before the open, so the open is put off while CGFM26 gets its orders.
        String late =
                console.ctl("table export timetable").replace("05:58", "10:58").replace("06:00", "11:00");
        console.ctl("table apply timetable file=" + Files.writeString(dir.resolve("late.csv"), late));
        console.ctl("list CGFM26 prev-settle=110.00");
        console.ctl("set CGFM26 y=1% reserve-time=1h");
        console.ctl("buy CGFM26 10 112.00 id=bid");
        console.ctl("sell CGFM26 10 112.00 id=offer");
        console.ctl("table rollback 1 timetable");
        assertThat(console.ctl("halts")).contains("reservation symbol=CGFM26");
    }

    @Test
    void aTightenedBandRefusesTheNextOrder() {
        console.ctl("list CGBM26 prev-settle=120.00");
        assertThat(console.ctl("buy CGBM26 5 115.00 id=far")).contains("accepted");
        visit("limits");
        console.click("CGBM26");
        console.type("X band", "2 %");
        console.click("See the effect");
        console.awaitText("Resting orders left outside: 1");
        assertThat(console.text()).contains("117.60", "122.40", "far");
        assertThat(console.ctl("bands CGBM26")).contains("x-low=108.00");

        console.click("Apply…");
        console.confirm("Apply the change");
        console.awaitText("In force from sequence number");
        console.awaitText("117.60 – 122.40");
        String refused = console.ctl("buy CGBM26 5 115.00 id=next");
        assertThat(refused).contains("OUTSIDE_X");
        assertThat(number(console.text(), "from sequence number ")).isBetween(1L, number(refused, "sequence="));
        assertThat(console.ctl("audit target=CGBM26 limit=1")).contains("by=desk", "reason=\"the news\"");
    }

    @Test
    void eachWrongValueIsExplainedBesideItsFieldAndNothingApplies() {
        console.ctl("list CGBU26 prev-settle=120.00");
        String before = stamp("CGBU26");
        visit("limits?symbol=CGBU26");
        console.french();
        console.type("Fourchette X", "large");
        console.type("Fourchette Y", "1,5 %");
        console.type("Taille maximale d’un ordre", "0");
        console.type("Durée", "2 jours");
        console.click("Voir l’effet");
        console.awaitText("Rien n’a été appliqué");
        assertThat(errorBeside("x")).contains("large", "n’est pas");
        assertThat(errorBeside("y")).isEmpty();
        assertThat(errorBeside("max-qty")).contains("de 1 à");
        assertThat(errorBeside("for")).contains("n’est pas une durée");
        assertThat(stamp("CGBU26")).isEqualTo(before);
    }

    @Test
    void anOperatorIsToldWhatAnotherChangedMeanwhile() {
        console.ctl("list CGBZ26 prev-settle=120.00");
        visit("limits?symbol=CGBZ26");
        console.type("X band", "8%");
        console.click("See the effect");
        console.click("Apply…");
        console.ctl("set CGBZ26 x=3% y=1%");
        console.type("Reason", "the news");
        console.click("Apply the change");
        console.awaitText("CGBZ26, X band, 10% → 3%");
        assertThat(console.ctl("settings CGBZ26")).contains("x=3% y=1%");

        console.click("Cancel");
        console.click("See the effect");
        console.click("Apply…");
        console.confirm("Apply the change");
        assertThat(console.ctl("settings CGBZ26")).contains("x=8% y=1%");
    }

    @Test
    void aReservedInstrumentIsHaltedResumedExtendedAndReleased() {
        visit("controls");
        console.type("Symbol, product or underlying", "cgfm26");
        console.click("Halt…");
        console.confirm("Halt trading");
        assertThat(console.ctl("sell CGFM26 1 113.00 id=halted")).contains("BAD_STATE");
        console.click("Resume…");
        console.confirm("Resume trading");
        console.awaitText("Nothing is halted.");
        console.click("Extend…");
        console.confirm("Put off the auction");
        assertThat(console.ctl("audit verb=extend")).contains("CGFM26");

        console.click("Release…");
        console.awaitText("The price is outside Y");
        String suggested = console.browser().findElement(By.name("y")).getDomProperty("value");
        console.type("New Y band (now 1%)", "1.5%");
        console.type("Reason", "the news");
        console.click("Hold the auction");
        console.awaitText("would still be outside Y");
        assertThat(console.ctl("settings CGFM26")).contains("y=1% ");
        console.type("New Y band (now 1%)", suggested);
        console.confirm("Hold the auction");
        console.awaitText("No instrument is reserved.");
        assertThat(console.ctl("trades symbol=CGFM26")).contains("price=112.00", "AUCTION");
    }

    @Test
    void aTableIsUploadedApprovedAndRolledBack(@TempDir Path dir) throws IOException {
        String csv = console.ctl("table export settings");
        Path wrong = Files.writeString(dir.resolve("wrong.csv"), csv.replace("80%", "wide"));
        console.signIn(console.adminToken());
        console.open("approvals");
        console.click("Change the level…");
        console.type("Approval level", "tables");
        console.confirm("Set the level");
        visit("tables?name=settings");
        console.awaitText("Version 1; rows: 4");
        Path file = dir.resolve("settings-v1.csv");
        console.browser()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", dir.toString()));
        console.click("Download");
        console.await("the download", () -> file.toFile().length() > 0);
        Files.writeString(
                file, Files.readString(file).substring(1).replace("options,off,80%", "options,off,60%"), UTF_16);
        console.type("CSV file", wrong.toString());
        console.click("See the difference");
        console.awaitText("Nothing was applied");
        assertThat(errorBeside("file")).contains("wide");
        console.type("CSV file", file.toString());
        console.click("See the difference");
        console.awaitText("A second operator must approve it");
        console.click("Apply…");
        console.confirm("Replace the table");
        console.awaitText("Awaiting approval, and not yet in force");
        console.open("approvals");
        console.click("Approve…");
        console.awaitText("60%");
        console.type("Reason", "my own");
        console.click("Approve the change");
        console.awaitText("another operator than its author");
        assertThat(console.ctl("table export settings")).isEqualTo(csv);

        console.signIn(console.adminToken());
        console.open("approvals");
        console.click("Approve…");
        console.confirm("Approve the change");
        assertThat(console.ctl("table export settings")).contains("options,off,60%");
        console.open("tables?name=settings");
        console.click("Difference");
        console.awaitText("From version 1 to version 4");
        // The file's name says that it was edited from version 1.
        console.type("CSV file", file.toString());
        console.click("See the difference");
        console.awaitText("version 4 has changed settings since");
        console.click("Roll back…");
        console.confirm("Roll back");

        visit("approvals");
        console.click("Approve…");
        console.confirm("Approve the change");
        assertThat(console.ctl("table export settings")).isEqualTo(csv);
    }

    @Test
    void theKillSwitchCancelsAFirmsOrdersUntilItIsEnabled() {
        console.ctl("list CGZM26 prev-settle=105.00");
        assertThat(console.ctl("buy CGZM26 1 104.00 id=rests firm=AAA")).contains("accepted");
        visit("controls");
        console.type("Find a firm", "aa");
        console.awaitText("AAA");
        console.awaitNoText("HOUSE");
        console.click("Kill switch…");
        console.confirm("Cancel all its orders");
        assertThat(console.ctl("orders firm=AAA")).doesNotContain("rests");
        assertThat(console.ctl("buy CGZM26 1 104.00 id=killed firm=AAA")).contains("FIRM_DISABLED");
        console.click("Enable…");
        console.confirm("Enable the firm");
        assertThat(console.ctl("buy CGZM26 1 104.00 id=again firm=AAA")).contains("accepted");
    }

    @Test
    void aTemporaryChangeIsWithdrawn() {
        console.ctl("list CGZU26 prev-settle=105.00");
        visit("limits?symbol=CGZ");
        console.type("Largest order", "50");
        console.type("Lasts for", "30m");
        console.click("See the effect");
        console.click("Apply…");
        console.confirm("Apply the change");
        assertThat(console.ctl("settings CGZU26")).contains("max-qty=50 ");
        console.open("approvals");
        console.click("Withdraw…");
        console.confirm("Withdraw the change");
        assertThat(console.ctl("settings CGZU26")).contains("max-qty=1000000 ");
    }

    @Test
    void aViewerSeesAnEffectAndChangesNothing() {
        console.ctl("list LGBM26 prev-settle=150.00");
        console.signIn(console.operator("guest", "viewer"));
        String audit = console.ctl("audit limit=1").replaceAll(".*(entry=\\d+)(?s:.*)", "$1");
        console.open("limits?symbol=LGBM26");
        console.type("X band", "2%");
        console.click("See the effect");
        assertDisabled("Apply…");
        console.open("controls");
        assertDisabled("Kill switch…");
        assertDisabled("Halt…");
        console.open("approvals");
        assertDisabled("Change the level…");

        for (String command :
                List.of("set LGBM26 x=2%", "halt LGBM26", "release LGBM26", "kill AAA", "table rollback 1")) {
            Object status = console.browser().executeAsyncScript("""
                    const [command, done] = arguments;
                    import('/console/api.js').then(api => api.run(command)).then(() => done(200), error => done(error.status));""", command);
            assertThat(status).as(command).isEqualTo(403L);
        }
        assertThat(console.ctl("audit limit=1")).contains(audit + " ");
    }

    private static void visit(String view) {
        if (!console.text().contains("desk · Supervisor")) {
            console.signIn(supervisor);
        }
        console.open(view);
    }

    /** Of the buttons that end in an ellipsis, which are those that lead to a change, none can be pressed. */
    private static void assertDisabled(String awaited) {
        console.awaitText(awaited);
        assertThat(console.browser().findElements(By.xpath("//main//button[contains(., '…')]")))
                .isNotEmpty()
                .noneMatch(WebElement::isEnabled);
    }

    private static String errorBeside(String name) {
        return console.browser()
                .findElement(By.cssSelector("[name=" + name + "] + .error"))
                .getText();
    }

    private static String stamp(String target) {
        return console.ctl("settings " + target).replaceAll("(?s).*(stamp=\\w+).*", "$1");
    }

    private static long number(String text, String after) {
        return Long.parseLong(text.replaceAll("(?s).*" + after + "(\\d+).*", "$1"));
    }
}
