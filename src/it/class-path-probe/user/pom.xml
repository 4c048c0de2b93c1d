<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../../parent</relativePath>
  </parent>
  <artifactId>user</artifactId>
  <dependencies>
    <dependency>
      <groupId>it</groupId>
      <artifactId>library</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <configuration>
          <requirements>
            <requirement>SIBLING &amp;&amp; JAR &amp;&amp; !MAVEN</requirement>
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
