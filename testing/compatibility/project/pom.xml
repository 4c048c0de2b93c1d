<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>stored</groupId>
  <artifactId>stored</artifactId>
  <version>1</version>
  <description>A release writes files for this tree, and the work tree opens them.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <version>${plugin}</version>
      </plugin>
    </plugins>
  </build>
</project>
