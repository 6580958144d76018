package dev.carnet.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.serve.Serving;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * A live venue and a browser on its console, shared by a class's tests as a static {@code @RegisterExtension}. A test
 * fails if the page threw an error or broke its security policy.
 */
final class Console implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    /** The first thing in sight, within any open dialog, that has this text or accessible name. */
    private static final String FIND = """
            const [selector, text] = arguments;
            const scope = [...document.querySelectorAll('dialog[open]')].pop() ?? document;
            const found = [...scope.querySelectorAll(selector)].filter(node => node.checkVisibility()
                && (node.textContent.trim() === text || node.ariaLabel === text));
            const node = found.find(each => each.closest('main')) ?? found[0];
            return node?.control ?? node;""";

    private final String[] options;
    private Path dir;
    private Serving venue;
    private URI url;
    private ChromeDriver browser;

    /** Takes options of {@code carnet serve}. */
    Console(String... options) {
        this.options = options;
    }

    /** A browser alone, for a venue that the test runs itself. */
    static Console at(URI url) {
        Console console = new Console();
        console.url = url;
        console.browser = Chromium.start();
        return console;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        dir = Files.createTempDirectory("carnet-console");
        venue = new Serving(dir, options);
        url = URI.create(read("http.url"));
        browser = Chromium.start();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        assertNoErrors();
    }

    void assertNoErrors() {
        // The browser also logs each request that the venue refuses or misses, which tests bring about on purpose.
        List<String> errors = browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
        assertThat(errors).as("the page's errors").isEmpty();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        CloseHelper.closeAll(browser == null ? null : browser::quit, venue, () -> IoUtil.delete(dir.toFile(), true));
    }

    ChromeDriver browser() {
        return browser;
    }

    URI url() {
        return url;
    }

    void stopVenue() {
        venue.close();
    }

    /** Starts the stopped venue again, at the same address. */
    void startVenue() {
        venue = new Serving(
                dir,
                Stream.concat(Stream.of(options), Stream.of("--http-port=" + url.getPort()))
                        .toArray(String[]::new));
    }

    /** What {@code carnet ctl} prints for admin's command, which the rules may accept or reject. */
    String ctl(String line) {
        Call result = Call.carnet("ctl", "--dir", dir.toString(), line);
        assertThat(result.status()).as("%s: %s", line, result).isLessThan(2);
        return result.out();
    }

    String adminToken() {
        return read("admin.token");
    }

    /** Adds an operator, and gives their token. */
    String operator(String name, String role) {
        return ctl("operator add " + name + " role=" + role).replaceAll("(?s).*token=(\\S+).*", "$1");
    }

    /** Loads the page afresh: signed out, and in English. */
    void reset() {
        if (browser.getCurrentUrl().startsWith(url.toString())) {
            browser.executeScript("sessionStorage.clear(); localStorage.clear()");
        }
        browser.get(url + "/");
        awaitText("Sign in");
    }

    void signIn(String token) {
        reset();
        type("Token", token);
        click("Sign in");
        awaitText("Sign out");
    }

    /** Goes to a view, such as {@code instrument?symbol=CGBM26}, and starts it afresh. */
    void open(String view) {
        browser.executeScript(
                "history.pushState(null, '', '#/' + arguments[0]); dispatchEvent(new HashChangeEvent('hashchange'))",
                view);
    }

    void french() {
        click("Français");
        awaitText("Se déconnecter");
    }

    /** Clicks a button or link, once it is there and enabled. */
    void click(String text) {
        await("something to click named " + text, () -> {
            WebElement target = find("button:enabled, a, summary", text);
            target.click();
            return true;
        });
    }

    /** Replaces a field's text, chooses the option that has this text, or gives a file's path. */
    void type(String label, String text) {
        await("a field named " + label, () -> {
            WebElement field = find("label, input, select, textarea", label);
            if (field.getTagName().equals("select")) {
                field.findElement(By.xpath(".//option[.=\"%1$s\" or @value=\"%1$s\"]".formatted(text)))
                        .click();
            } else {
                field.clear();
                field.sendKeys(text);
            }
            return true;
        });
    }

    /** Gives the open dialog a reason, takes its action, and waits for it to close. */
    void confirm(String action) {
        type("Reason", "the news");
        click(action);
        await(
                "the dialog to close",
                () -> browser.findElements(By.tagName("dialog")).isEmpty());
    }

    /** Presses keys, wherever the focus is. */
    void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    String text() {
        return (String) browser.executeScript("return document.body?.innerText ?? ''");
    }

    void awaitText(String text) {
        await("the text " + text, () -> text().contains(text));
    }

    void awaitNoText(String text) {
        await("the end of the text " + text, () -> !text().contains(text));
    }

    /** Waits for a condition, through the page's refreshes. */
    void await(String what, BooleanSupplier condition) {
        try {
            Serving.await(() -> {
                try {
                    return condition.getAsBoolean();
                } catch (NoSuchElementException | StaleElementReferenceException | ElementNotInteractableException e) {
                    return false;
                }
            });
        } catch (AssertionError e) {
            throw new AssertionError("waited in vain for " + what + "; the page says:\n" + text(), e);
        }
    }

    private WebElement find(String selector, String text) {
        if (browser.executeScript(FIND, selector, text) instanceof WebElement found) {
            return found;
        }
        throw new NoSuchElementException(text);
    }

    private String read(String file) {
        try {
            return Files.readString(dir.resolve(file)).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
