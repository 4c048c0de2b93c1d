<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>requirement-failed</artifactId>
  <description>An unmet requirement shows each symbol, the probe and the compiler's words.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <configuration>
          <cc>gcc</cc>
          <requirements>
            <requirement>
              <expression>CC_HAS_WARP &amp;&amp; CC_VERSION >= 40000</expression>
              <message>Install a compiler with a warp drive.</message>
            </requirement>
          </requirements>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check-compiler</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
