<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>features</artifactId>
  <description>A feature is compiled, stubbed or left out, and toggles without clean.</description>
  <build>
    <finalName>${edition}</finalName>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <configuration>
          <features>
            <feature>
              <directory>src/metrics/java</directory>
              <condition>METRICS</condition>
              <stubs>true</stubs>
            </feature>
            <feature>
              <directory>src/extra/java</directory>
              <condition>METRICS &amp;&amp; EXTRA</condition>
            </feature>
          </features>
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
