<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>matrix</artifactId>
  <description>The matrix builds each edition, reduces a failure, and leaves the user's own build as it was.</description>
  <properties>
    <kconfig.goals>clean compile jar:jar</kconfig.goals>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <configuration>
          <features>
            <feature>
              <directory>src/broken/java</directory>
              <condition>SEARCH &amp;&amp; !INDEX</condition>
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
