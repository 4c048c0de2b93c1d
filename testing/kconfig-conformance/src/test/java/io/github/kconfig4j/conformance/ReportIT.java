package io.github.kconfig4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.Tools;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Reads the HTML report in Chromium, by keyboard. */
class ReportIT {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        Tools.require("chromium", "chromedriver");
        ChromeOptions options = new ChromeOptions()
                .setBinary(which("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,800");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(which("chromedriver"))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    }

    private static File which(String program) {
        return new File(
                Tools.succeed(Path.of("."), "sh", "-c", "command -v " + program).strip());
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(Map<String, String> environment, String... more) {
        Tools.succeed(
                folder,
                environment,
                Stream.concat(
                                Stream.of(System.getProperty("kconfig.launcher"), "-s", "--report=report.html"),
                                Stream.of(more))
                        .toList());
        browser.get(folder.resolve("report.html").toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static void type(CharSequence... keys) {
        browser.switchTo().activeElement().sendKeys(keys);
    }

    private static void awaitDetails(String heading) {
        assertThat(browser.findElement(By.xpath("//article//h2[contains(., '" + heading + "')]"))
                        .isDisplayed())
                .isTrue();
    }

    @Test
    void treeLinksFilterDiagnosticsAndProbes() {
        String markup = "<img src=x onerror='document.title=1'></script>";
        Tools.write(folder.resolve("Kconfig"), """
                menu "Network"
                config BUS
                \tbool "Bus"
                \thelp
                \t  %s
                config RADIO
                \tbool "Radio"
                \tdepends on BUS
                config NAME
                \tstring "%s"
                endmenu
                config PROBED
                \tdef_bool $(success echo '<b>no</b>' >&2; false)
                """.formatted(markup, markup));
        Tools.write(folder.resolve(".config"), "CONFIG_RADIO=y\nCONFIG_NAME=\"" + markup + "\"\n");
        open(Map.of());
        find("#tree").sendKeys(Keys.DOWN);
        assertThat(find("#details").getText()).contains("CONFIG_BUS", markup);
        type(Keys.LEFT, Keys.LEFT);
        assertThat(find("#tree").getText()).isEqualTo("Network");

        type("/");
        type("radio", Keys.ENTER);
        awaitDetails("Radio");
        browser.findElement(By.linkText("BUS")).sendKeys(Keys.ENTER);
        awaitDetails("Bus");
        browser.navigate().back();
        awaitDetails("Radio");

        find("#changed").sendKeys(" ");
        assertThat(find("#count").getText()).isEqualTo("1 result");
        find("#diagnostics-tab").sendKeys(Keys.ENTER);
        assertThat(find("#diagnostics-view .item").getText()).contains("RADIO=y does not hold", ".config:1");
        find("#probes-tab").sendKeys(Keys.ENTER);
        find("#probes-view summary").sendKeys(Keys.ENTER);
        assertThat(find("#probes-view").getText()).contains("exit 1", "<b>no</b>");
        assertThat(
                        browser.executeScript(
                                "return document.querySelectorAll('img, b').length + performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(browser.getTitle()).isEqualTo("Main menu");
    }

    @Test
    void linuxsTreeInLightAndDark() {
        open(Linux.release("6.12").environment("x86", "gcc"), "--merge=" + Linux.X86_64_DEFCONFIG);
        find("#search").sendKeys("e");
        assertThat(find("#count").getText()).matches("1\\d,\\d{3} results");
        assertThat((Long) browser.executeScript("return document.querySelectorAll('*').length"))
                .as("only a page of rows is drawn")
                .isLessThan(3000);
        type("xt4_fs", Keys.ENTER);
        awaitDetails("ext4");
        assertThat(find("#details").getText()).contains("set to y", "JBD2");

        Set<String> backgrounds = new HashSet<>();
        for (String scheme : List.of("light", "dark")) {
            browser.executeCdpCommand(
                    "Emulation.setEmulatedMedia",
                    Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
            backgrounds.add(find("body").getCssValue("background-color"));
        }
        assertThat(backgrounds).hasSize(2);
    }
}
