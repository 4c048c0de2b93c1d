<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>editions-reactor</artifactId>
  <description>Modules share a load and the personal file of their parent, and a -D needs to suit only one.</description>
  <packaging>pom</packaging>
  <modules>
    <module>first</module>
    <module>second</module>
    <module>other</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <extensions>true</extensions>
        <configuration>
          <sourceTree>${maven.multiModuleProjectDirectory}/kconfig</sourceTree>
          <cc>sh ${maven.multiModuleProjectDirectory}/counting-cc</cc>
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
