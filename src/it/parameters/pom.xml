<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>parameters</artifactId>
  <description>Another top file, source tree, environment, prefix, dialect and class, a mode, fewer outputs, and skip.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <configuration>
          <topFile>options/top/Config.in</topFile>
          <sourceTree>options</sourceTree>
          <dialect>legacy</dialect>
          <prefix>APP_</prefix>
          <outputs>config,java</outputs>
          <environment>
            <REVISION>rev2</REVISION>
          </environment>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate-config</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
