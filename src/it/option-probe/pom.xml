<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>option-probe</artifactId>
  <description>A choice picks the compiler, and the probes, the log, the requirements and the outputs follow with no clean.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <configuration>
          <requirements>
            <requirement>STAT_SIZE > 0</requirement>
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
