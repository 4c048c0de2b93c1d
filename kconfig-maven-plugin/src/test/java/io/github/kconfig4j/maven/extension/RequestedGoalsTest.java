package io.github.kconfig4j.maven.extension;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestedGoalsTest {
    @ParameterizedTest
    @CsvSource({
        "clean, false, false, false",
        "kconfig:menuconfig, false, false, false",
        "io.github.kconfig4j:kconfig-maven-plugin:0.3.0:explain, false, false, false",
        "kconfig:generate, true, false, false",
        "kconfig:check-archives, true, false, false",
        "validate, true, false, false",
        "versions:set, false, false, false",
        "dependency:analyze versions:display-plugin-updates, true, false, false",
        "clean org.codehaus.mojo:versions-maven-plugin:2.23.0:set, false, false, false",
        "release:prepare release:perform, false, false, false",
        "package versions:set, true, true, true",
        "checkstyle:check, true, false, false",
        "jar:jar deploy:deploy, true, false, true",
        "clean package, true, true, true"
    })
    void onlyABuildDeletesFiles(String line, boolean values, boolean build, boolean publish) {
        RequestedGoals goals = new RequestedGoals(List.of(line.split(" ")));
        assertThat(List.of(goals.needValues(), goals.build(), goals.mayPublish()))
                .containsExactly(values, build, publish);
    }

    @ParameterizedTest
    @CsvSource({
        "jar:jar install:install, true",
        "org.apache.maven.plugins:maven-war-plugin:3.5.1:war, true",
        "compile jar:jar, false",
        "kconfig:generate compiler:compile jar:jar, false",
        "javadoc:jar, false",
        "install:install-file, false"
    })
    void goalsAloneCanPackWhatAnEarlierBuildLeft(String line, boolean expected) {
        assertThat(new RequestedGoals(List.of(line.split(" "))).packOldFiles()).isEqualTo(expected);
    }
}
