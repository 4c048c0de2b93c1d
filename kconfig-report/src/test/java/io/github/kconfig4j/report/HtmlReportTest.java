package io.github.kconfig4j.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
    @Test
    void usersTextCannotLeaveTheDataElement(@TempDir Path folder) {
        String nasty = "</script><img src=x> /*script*/ /*data*/ $1";
        Kconfig kconfig =
                Kconfig.loader().load(Tools.write(folder.resolve("Kconfig"), "config S\n\tstring \"" + nasty + "\"\n"));
        String page =
                new String(HtmlReport.render(kconfig.resolve(Assignments.none().with("S", nasty))), UTF_8);
        String data = page.replaceFirst("(?s).*?type=\"application/json\">(.*?)</script>.*", "$1");
        JsonObject json = JsonParser.parseString(data).getAsJsonObject();
        assertThat(json.getAsJsonArray("symbols")
                        .get(0)
                        .getAsJsonObject()
                        .get("value")
                        .getAsString())
                .isEqualTo(nasty);
        assertThat(page).doesNotContain("<img", "http:", "https:");
    }
}
