<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.kconfig4j</groupId>
    <artifactId>kconfig-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>kconfig-archives</artifactId>
  <name>kconfig4j archives</name>
  <description>Looks into archives: reads their records, and finds what must not be in them.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.kconfig4j</groupId>
      <artifactId>kconfig-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
    <dependency>
      <groupId>io.github.kconfig4j</groupId>
      <artifactId>kconfig-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
