<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>requirement-met</artifactId>
  <description>Requirements that hold pass, the probes are logged, and with both goals bound none runs twice.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <configuration>
          <cc>sh ./logging-cc</cc>
          <probeCache>false</probeCache>
          <environment>
            <SECRET>never-used</SECRET>
          </environment>
          <requirements>
            <requirement>CC_HAS_STACKPROTECTOR</requirement>
            <requirement>
              <expression>CC_VERSION >= 40000</expression>
            </requirement>
          </requirements>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check-compiler</goal>
              <goal>generate-config</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
