package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a later layer may take away from an earlier one. */
class LayersTest {
    private static final String TREE = """
            choice
            \tprompt "Edition"
            config FREE
            \tbool "Free"
            config PAID
            \tbool "Paid"
            endchoice
            config AUDIT
            \tbool "Audit"
            \tdepends on PAID
            config DAYS
            \tint "Days"
            \tdepends on AUDIT
            \tdefault 90
            config MAIL
            \tbool "Mail"
            \tselect TLS
            config TLS
            \tbool "TLS"
            """;

    private static final Assignments TEAM = layer("team", "CONFIG_PAID=y\nCONFIG_AUDIT=y\nCONFIG_DAYS=7\n");

    private Kconfig kconfig;

    @BeforeEach
    void load(@TempDir Path folder) {
        kconfig = Trees.load(folder, TREE);
    }

    private static Assignments layer(String name, String text) {
        return Assignments.parse(text.getBytes(UTF_8), name);
    }

    @Test
    void oneLineNamesWhatWentAndTheLayerThatTookIt() {
        Configuration config = kconfig.resolve(TEAM.then(layer("before", "CONFIG_TLS=y"))
                .then(layer("free", "CONFIG_FREE=y"))
                .then(layer("after", "CONFIG_MAIL=y")));
        assertThat(config.droppedAssignments()).isEmpty();
        assertThat(config.summarize(config.diagnostics(), 50))
                .singleElement()
                .hasToString("team:2: info: free supersedes CONFIG_AUDIT=y, CONFIG_DAYS=7");
    }

    @Test
    void whatNeverHeldStaysAFault() {
        Configuration config =
                kconfig.resolve(layer("team", "CONFIG_PAID=y\nCONFIG_DAYS=7\n").with("FREE", "y"));
        assertThat(config.droppedAssignments())
                .extracting(Diagnostic::location)
                .containsExactly(new Location("team", 2, 0));
    }

    @Test
    void valuesFromOneSourceAreOneLayer() {
        Location typed = Location.of("typed");
        Configuration config = kconfig.resolve(TEAM.with("DAYS", "8", typed).with("AUDIT", "n", typed));
        assertThat(config.droppedAssignments()).extracting(Diagnostic::code).containsExactly("unmet-dependency");
    }

    @Test
    void forcingOnWhatALayerTurnedOffIsAWarningButNoFault() {
        Configuration config =
                kconfig.resolve(layer("team", "# CONFIG_TLS is not set").then(layer("mine", "CONFIG_MAIL=y")));
        assertThat(config.droppedAssignments()).isEmpty();
        assertThat(config.diagnostics())
                .singleElement()
                .asString()
                .contains(
                        "team:1: warning: '# CONFIG_TLS is not set' is superseded: mine forces TLS on",
                        "selected by MAIL");
    }

    @Test
    void offAndOnAgainBringsTheTeamsValuesBack() {
        String off = Trees.text(kconfig.resolve(TEAM.with("AUDIT", "n")), Format.changesFrom(TEAM));
        assertThat(off).isEqualTo("# CONFIG_AUDIT is not set\n");
        Configuration on = kconfig.resolve(TEAM.then(layer("mine", off)).with("AUDIT", "y"));
        assertThat(on.value("DAYS")).isEqualTo("7");
        assertThat(Trees.text(on, Format.changesFrom(TEAM))).isEmpty();
    }

    @Test
    void overridesNameBothPlaces() {
        assertThat(kconfig.resolve(TEAM.then(layer("mine", "CONFIG_AUDIT=y\nCONFIG_DAYS=9")))
                        .overrides())
                .extracting(Diagnostic::message)
                .containsExactly("CONFIG_DAYS=9 (mine:2) overrides CONFIG_DAYS=7 (team:3)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kconfiglib", "zephyr"})
    void inKconfiglibOnlyASingleValueTakesBack(String dialect, @TempDir Path folder) {
        Kconfig tree = Trees.load(Kconfig.loader().dialect(Dialect.named(dialect)), folder, TREE);
        Configuration byFile = tree.resolve(TEAM.then(layer("app", "CONFIG_PAID=n\n# CONFIG_DAYS is not set\n")));
        assertThat(byFile.toMap()).containsEntry("CONFIG_PAID", "y").containsEntry("CONFIG_DAYS", "7");
        assertThat(byFile.droppedAssignments()).map(Diagnostic::code).containsExactly("lost-choice", "wrong-type");
        assertThat(byFile.explain("PAID").toString()).contains("CONFIG_PAID=y picked it", "team:1");

        assertThat(tree.resolve(TEAM.withNotSet("DAYS")).value("DAYS")).isEqualTo("90");
        Configuration free = tree.resolve(TEAM.with("PAID", "n"));
        assertThat(free.value("FREE")).isEqualTo("y");
        Configuration saved = tree.resolve(TEAM.then(layer("mine", Trees.text(free, Format.changesFrom(TEAM)))));
        assertThat(saved.toMap()).isEqualTo(free.toMap());
        assertThat(saved.droppedAssignments()).isEmpty();
    }
}
