package com.example.webeditor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.openqa.selenium.By.cssSelector;
import static org.openqa.selenium.By.xpath;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Uses the page in headless Chromium. It needs chromium and chromedriver on the PATH, and leaves screenshots in target. */
class BrowserTest {
    private static EditorServer server;
    private static ChromeDriver browser;

    @BeforeAll
    static void start() throws IOException {
        server = new EditorServer(0);
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments("--headless", "--window-size=1240,860", "--disable-gpu", "--disable-dev-shm-usage")
                .addArguments("--hide-scrollbars", "--no-first-run", "--disable-quic", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium refuses to start its sandbox for root.
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void stop() {
        server.close();
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void open() {
        browser.get(server.address().toString());
        // (48.50 * 120 * 0.95 + 730 + 49.90) * 1.19 = 7507.591
        awaitResult("total", "≈ 7,507.59");
    }

    @AfterEach
    void keepScreenshot(TestInfo test) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        String name = test.getTestMethod().orElseThrow().getName();
        Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    @Test
    void highlightsEachKindOfToken() {
        await("#cell-services .ace_function", "Sum");
        await("#cell-services .ace_variable", "extras");
        await("#cell-services .ace_field", "fee");
        await("#cell-shipping .ace_keyword", "or");
        await("#cell-shipping .ace_number", "7,500");
        await("#cell-total .ace_string", "\"DE\"");
        await("#cell-total .ace_comment", "// VAT");
    }

    @Test
    void resultsFollowEachKeystroke() {
        retype("quantity", "2");
        awaitResult("goods", "92.15");
        type("quantity", "0");
        awaitResult("goods", "921.5");
        retype("services", "100");
        awaitResult("net", "1,071.4");
    }

    @Test
    void underlinesAProblemAndFixesItWithOneClick() {
        retype("goods", "prise * quantity ");
        await("#cell-goods .problems span", "Unknown name 'prise'. Did you mean 'price'?");
        awaitPresent("#cell-goods .underline.error");
        awaitResult("total", "—");
        awaitResult("services", "730");
        assertEquals(1, all(".problems li").size());

        click("#cell-goods .fix");
        awaitResult("goods", "5,820");
        assertEquals(List.of(), all(".problems li"));
    }

    @Test
    void showsWarningsFailuresAndCircles() {
        retype("services", "7 // 2");
        awaitPresent("#cell-services .underline.warning");
        retype("quantity", "0");
        awaitPresent("#cell-margin .underline.error");
        retype("goods", "total ");
        awaitPart(".problems .error", "circle");
        awaitResult("services", "7");
    }

    @Test
    void completesFieldsAndShowsSignatures() {
        retype("services", "customer.");
        awaitPart(".ace_autocomplete .ace_line", "country");
        type("services", "cou");
        awaitPart(".ace_autocomplete .ace_line.ace_selected", "country");
        type("services", Keys.ENTER);
        awaitResult("services", "\"DE\"");

        retype("services", "PrimeF");
        awaitPart(".ace_autocomplete .ace_line", "PrimeFactors(n)");
    }

    @Test
    void unfoldsAnExplanationDownToTheInputs() {
        click("#cell-net .result");
        await("#explanation summary code", "net");
        assertFalse(texts("#explanation code").contains("price"));
        String folded = "#explanation details:not([open]) > summary";
        while (!all(folded).isEmpty()) {
            click(folded);
        }
        await("#explanation code", "price");
        await("#explanation span", "48.5");
        await("#explanation .skipped span", "skipped");
    }

    @Test
    void seeksAGoal() {
        click("#goal button");
        // 33.25 / (50 * 0.95) = 0.7
        await("#solution code", "price: 50");
        click("#solution button");
        awaitResult("margin", "30%");

        new Select(browser.findElement(cssSelector("#goal [name=result]"))).selectByVisibleText("services");
        click("#goal button");
        awaitPresent("#solution .error");
    }

    @Test
    void aLocaleRewritesFormulasAndMessages() {
        retype("margin", "prise ");
        new Select(browser.findElement(cssSelector("#locale"))).selectByValue("de-DE");
        await("#cell-price .ace_number", "48,50");
        await("#cell-shipping .ace_number", "49,90");
        awaitResult("total", "≈ 7.507,59");
        awaitPart("#cell-margin .problems span", "Unbekannter Name „prise“");
    }

    @Test
    void saysWhichFormulasCouldNotBeRewritten() {
        retype("margin", "1.5 * *");
        new Select(browser.findElement(cssSelector("#locale"))).selectByValue("fr-FR");
        awaitPart("#notice", "old notation: margin.");
        awaitResult("shipping", "49,9");
    }

    @Test
    void usersTextStaysText() {
        retype("total", "\"<b id=x>bold</b>\"");
        awaitResult("total", "\"<b id=x>bold</b>\"");
        await("#explanation span", "\"<b id=x>bold</b>\"");
        retype("net", "[<b id=x>] ");
        awaitPart("#cell-net .problems span", "<b id=x>");
        assertEquals(List.of(), all("#x"));
    }

    @Test
    void anEndlessFormulaMeetsALimit() {
        retype("goods", "while (true) 1");
        awaitPart("#cell-goods .problems .error", "limit");
        assertEquals(1, all(".problems li").size());
        awaitResult("services", "730");
    }

    /** Shows most features at once. The README's picture is this test's screenshot. */
    @Test
    void overview() {
        retype("validUntil", "isued + #30 days#");
        awaitPresent("#cell-validUntil .fix");
        click("#goal button");
        awaitPresent("#solution button");
        for (String part : List.of("net + 19%", "net", "goods + services + shipping")) {
            browser.findElement(xpath("//summary[code='" + part + "']")).click();
        }
        type(
                "services",
                Keys.END,
                Keys.LEFT,
                Keys.LEFT,
                Keys.LEFT,
                Keys.LEFT,
                Keys.LEFT,
                Keys.chord(Keys.CONTROL, " "));
        awaitPart(".ace_autocomplete .ace_line", "item");
        awaitPart(".ace_autocomplete .ace_tooltip", "Setup");
    }

    private static void retype(String cell, String text) {
        type(cell, Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }

    private static void type(String cell, CharSequence... keys) {
        browser.findElement(cssSelector("#cell-" + cell + " textarea")).sendKeys(keys);
        awaitPresent("body[aria-busy=false]");
    }

    private static void click(String selector) {
        browser.findElement(cssSelector(selector)).click();
    }

    private static void awaitResult(String formula, String text) {
        await("#cell-" + formula + " .result", text);
    }

    private static void await(String selector, String text) {
        waiting(selector, text).until(page -> texts(selector).contains(text));
    }

    private static void awaitPart(String selector, String part) {
        waiting(selector, part).until(page -> texts(selector).stream().anyMatch(text -> text.contains(part)));
    }

    private static void awaitPresent(String selector) {
        awaitPart(selector, "");
    }

    private static WebDriverWait waiting(String selector, String wanted) {
        WebDriverWait wait = new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(30));
        wait.ignoring(StaleElementReferenceException.class)
                .withMessage(() -> "'" + wanted + "' in " + selector + ", which has " + texts(selector));
        return wait;
    }

    private static List<String> texts(String selector) {
        return all(selector).stream()
                .map(element -> element.getText().replace("\n", ""))
                .toList();
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(cssSelector(selector));
    }

    private static File onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH."));
    }
}
