package com.example.webeditor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openqa.selenium.By.cssSelector;
import static org.openqa.selenium.By.xpath;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Uses the page in headless Chromium. It needs chromium and chromedriver on the PATH, and leaves screenshots in target. */
class BrowserTest {
    private static final String OFFER = Keys.chord(Keys.CONTROL, " ");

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
        browser.get("about:blank");
        browser.executeCdpCommand(
                "Storage.clearDataForOrigin",
                Map.of("origin", "http://" + server.address().getAuthority(), "storageTypes", "local_storage"));
        resize(1240, 740);
        browser.manage().logs().get(LogType.BROWSER);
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
        awaitResult("goods", "921.50");
        retype("services", "100");
        awaitResult("net", "1,071.40");
    }

    @Test
    void underlinesAProblemAndFixesItWithOneClick() {
        retype("goods", "prise * quantity ");
        await("#cell-goods .problems span", "Unknown name 'prise'. Did you mean 'price'?");
        awaitPresent("#cell-goods .underline.error");
        awaitResult("total", "—");
        awaitResult("services", "730.00");
        assertEquals(1, all(".problems li").size());

        click("#cell-goods .fix");
        awaitResult("goods", "5,820.00");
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
        awaitResult("services", "7.00");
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
        unfoldAll();
        await("#explanation code", "price");
        await("#explanation span", "48.50");
        await("#explanation .skipped span", "skipped");
    }

    @Test
    void seeksAGoal() {
        click("#goal button");
        // 33.25 / (50 * 0.95) = 0.7
        await("#solution code", "price: 50.00");
        click("#solution button");
        awaitResult("margin", "30%");

        choose("result", "services");
        click("#goal button");
        awaitPresent("#solution .error");
    }

    @Test
    void aLocaleRewritesFormulasAndMessages() {
        retype("margin", "prise ");
        switchTo("de-DE");
        await("#cell-price .ace_number", "48,50");
        await("#cell-shipping .ace_number", "49,90");
        awaitResult("total", "≈ 7.507,59");
        awaitPart("#cell-margin .problems span", "Unbekannter Name „prise“");
    }

    @Test
    void aBrokenFormulaKeepsItsNotationUntilItIsMended() {
        type("shipping", Keys.END, " +");
        switchTo("de-DE");
        awaitPart("#cell-shipping .notation", "English (US)");
        browser.navigate().refresh();
        awaitPart("#cell-shipping .notation", "English (US)");

        type("shipping", Keys.chord(Keys.CONTROL, Keys.END), Keys.BACK_SPACE, Keys.BACK_SPACE);
        awaitResult("total", "≈ 7.507,59");
        awaitText("shipping", "customer.member or goods >= 7,500 ? 0 : 49.90");
        click("h1");
        awaitText("shipping", "customer.member or goods >= 7.500 ? 0 : 49,90");
        type("shipping", Keys.chord(Keys.CONTROL, "z"));
        awaitText("shipping", "customer.member or goods >= 7.500 ? 0 : 49,90");
        awaitResult("total", "≈ 7.507,59");
        assertEquals(List.of(), all(".problems li"));
    }

    @Test
    void anInputAndTheGoalAreNotReadInAnotherNotationEither() {
        retype("quantity", "1,200 *");
        setGoal("8,000 +");
        switchTo("de-DE");
        awaitPart("#notice", "8,000 +");
        assertEquals("", browser.findElement(cssSelector("#goal input")).getDomProperty("value"));
        switchTo("fr-FR");
        type("quantity", Keys.END, " 0.1");
        awaitResult("shipping", "49,90");
        switchTo("en-US");
        awaitResult("total", "≈ 7,507.59");
    }

    @Test
    void aCompletionReplacesTheNameAfterTheCursor() {
        String total = "customer.country = \"DE\" ? net + 19% : net  // VAT";
        type("total", Keys.HOME, Keys.RIGHT.toString().repeat("customer.".length()), OFFER);
        awaitPart(".ace_autocomplete .ace_line", "country");
        type("total", Keys.DOWN);
        accept("total", "country");
        awaitText("total", total);

        type("goods", Keys.HOME, OFFER);
        awaitPart(".ace_autocomplete .ace_line", "unitCost");
        type("goods", Keys.DOWN, Keys.DOWN);
        accept("goods", "unitCost");
        awaitText("goods", "unitCost * quantity - discount");
    }

    @Test
    void aFunctionGetsBracketsAndShowsItsSignature() {
        retype("validUntil", "Today");
        accept("validUntil", "Today()");
        awaitText("validUntil", "Today()");
        await("#cell-validUntil .hint code", "Today()");
        assertEquals(List.of(), all(".problems .error"));

        retype("services", "Roun");
        accept("services", "Round(x");
        type("services", "2.345; 1");
        awaitText("services", "Round(2.345; 1)");
        await("#cell-services .hint code", "Round(x; [places = 0])");
        assertApart("#cell-services .hint", "#cell-services .field");
        type("services", ") + 1");
        awaitResult("services", "3.30");
        assertEquals(List.of(), all("#cell-services .hint code"));

        type("services", Keys.HOME, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, OFFER);
        accept("services", "Round(x");
        type("services", "1");
        awaitText("services", "Round(12.345; 1) + 1");
    }

    @Test
    void aDescriptionStaysOffTheFieldWhenTheListOpensUpward() {
        resize(1240, 700);
        retype("validUntil", "Ro");
        awaitPresent("#cell-validUntil .hint.below span");
        assertApart("#cell-validUntil .hint", "#cell-validUntil .field");
        assertApart("#cell-validUntil .hint", ".ace_autocomplete");
    }

    @Test
    void anImpossibleGoalHasNoSolution() {
        setGoal("120%");
        for (String input : List.of("price", "unitCost", "discount")) {
            choose("input", input);
            click("#goal button");
            awaitPresent("#solution .error");
            assertEquals(List.of(), all("#solution button"));
        }
    }

    @Test
    void onlyAnErrorThatMattersBlocksGoalSeek() {
        retype("validUntil", "1 +");
        retype("issued", "#");
        click("#goal button");
        await("#solution code", "price: 50.00");
        retype("goods", "1 +");
        click("#goal button");
        await("#solution .error", "Mend the error in goods first.");
    }

    @Test
    void anOutdatedAnswerIsNotOffered() {
        for (Runnable change : List.<Runnable>of(
                () -> setGoal("25%"), () -> choose("input", "unitCost"), () -> type("quantity", "1"))) {
            click("#goal button");
            awaitPresent("#solution button");
            change.run();
            assertEquals(List.of(), all("#solution *"));
        }
        // The goal changes while the answer is on its way. The script ends after the page has handled that answer.
        browser.executeAsyncScript("""
                const done = arguments[0], json = Response.prototype.json, form = document.getElementById("goal");
                Response.prototype.json = function () { return json.call(this).finally(() => setTimeout(done)); };
                form.requestSubmit();
                form.dispatchEvent(new Event("input"));
                """);
        assertEquals(List.of(), all("#solution *"));
    }

    @Test
    void applyWritesWhatWasShown() {
        choose("result", "total");
        setGoal("8,000");
        click("#goal button");
        // (8000 / 1.19 - 779.90) / 114 = 52.129729…, and 52.1297 is the shortest that gives 8,000.00.
        await("#solution code", "price: 52.1297");
        click("#solution button");
        awaitText("price", "52.1297");
        awaitResult("total", "≈ 8,000.00");
    }

    @Test
    void aReloadKeepsTheEditsUntilOneStartsOver() {
        retype("quantity", "2");
        setGoal("12.5%");
        switchTo("de-DE");
        awaitText("price", "48,50");
        browser.navigate().refresh();
        awaitResult("goods", "92,15");
        assertEquals("de-DE", browser.findElement(cssSelector("#locale")).getDomProperty("value"));
        assertEquals("12,5%", browser.findElement(cssSelector("#goal input")).getDomProperty("value"));
        click("#reset");
        browser.switchTo().alert().accept();
        awaitResult("goods", "5,529.00");
    }

    @Test
    void moneyHasTwoPlacesAndASmallNumberIsNotZero() {
        awaitResult("shipping", "49.90");
        retype("price", "0.004");
        retype("quantity", "1");
        awaitResult("goods", "0.0038");
        click("#cell-goods .result");
        await("#explanation summary code", "goods");
        unfoldAll();
        await("#explanation span", "0.004");
        await("#explanation span", "1");
    }

    @Test
    void isReadableOnAPhone() {
        resize(360, 1500);
        type("services", Keys.END, Keys.LEFT);
        awaitPresent("#cell-services .hint code");
        assertEquals(true, browser.executeScript("return document.documentElement.scrollWidth <= 360"));
        assertTrue(all(".field").stream().allMatch(field -> field.getRect().getWidth() > 300));
        assertEquals(
                true,
                browser.executeScript(
                        "return [...document.querySelectorAll('.result')].every(it => it.scrollWidth <= it.clientWidth)"));
    }

    @Test
    void asksForNoMissingFiles() {
        type("goods", OFFER);
        awaitPresent(".ace_autocomplete .ace_line");
        type("goods", Keys.ESCAPE, Keys.F1, Keys.F4, Keys.chord(Keys.ALT, "e"), Keys.chord(Keys.ALT, "k"));
        for (String key : List.of("f", "h", "k", "l", ",")) {
            type("goods", Keys.chord(Keys.CONTROL, key));
        }
        retype("goods", "2");
        awaitResult("goods", "2.00");
        assertEquals(List.of(), browser.manage().logs().get(LogType.BROWSER).getAll());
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
        awaitResult("services", "730.00");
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
        type("services", Keys.END, Keys.LEFT, Keys.LEFT, Keys.LEFT, Keys.LEFT, Keys.LEFT, OFFER);
        awaitPart(".ace_autocomplete .ace_line", "item");
        awaitPart("#cell-services .hint", "Setup");
    }

    private static void resize(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private static void switchTo(String locale) {
        new Select(browser.findElement(cssSelector("#locale"))).selectByValue(locale);
        awaitPresent("body[aria-busy=false]:not([inert])");
    }

    private static void choose(String list, String name) {
        new Select(browser.findElement(cssSelector("#goal [name=" + list + "]"))).selectByVisibleText(name);
    }

    private static void setGoal(String text) {
        browser.findElement(cssSelector("#goal input")).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    private static void accept(String cell, String offer) {
        awaitPart(".ace_autocomplete .ace_line.ace_selected", offer);
        type(cell, Keys.ENTER);
    }

    private static void unfoldAll() {
        String folded = "#explanation details:not([open]) > summary";
        while (!all(folded).isEmpty()) {
            click(folded);
        }
    }

    private static void assertApart(String one, String other) {
        Rectangle a = browser.findElement(cssSelector(one)).getRect();
        Rectangle b = browser.findElement(cssSelector(other)).getRect();
        assertTrue(a.height > 0 && b.height > 0, "Both are shown.");
        assertTrue(a.y + a.height <= b.y || b.y + b.height <= a.y, one + " covers " + other);
    }

    private static void awaitText(String cell, String text) {
        await("#cell-" + cell + " .ace_text-layer", text);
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
