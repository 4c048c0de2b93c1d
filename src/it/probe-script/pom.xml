<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>probe-script</artifactId>
  <description>A declared script is cached from one build to the next, another is not, and the table shows results.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <configuration>
          <probeScripts>
            <probeScript>declared.sh</probeScript>
          </probeScripts>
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
