<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.kconfig4j</groupId>
    <artifactId>kconfig-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>kconfig-report</artifactId>
  <name>kconfig4j HTML report</name>
  <description>A configuration as one HTML page.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.kconfig4j</groupId>
      <artifactId>kconfig-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.kconfig4j</groupId>
      <artifactId>kconfig-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
