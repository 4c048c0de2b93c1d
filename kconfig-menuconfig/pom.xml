<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.kconfig4j</groupId>
    <artifactId>kconfig-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>kconfig-menuconfig</artifactId>
  <name>kconfig4j terminal editor</name>
  <description>A menuconfig for the terminal.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.kconfig4j</groupId>
      <artifactId>kconfig-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.kconfig4j</groupId>
      <artifactId>kconfig-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>4.6.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.github.kconfig4j</groupId>
      <artifactId>kconfig-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
