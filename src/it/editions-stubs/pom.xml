<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>editions-stubs</artifactId>
  <description>A module stubs what the other modules use of it, as far as their own code is in the build.</description>
  <packaging>pom</packaging>
  <modules>
    <module>core</module>
    <module>app</module>
    <module>extra</module>
  </modules>
</project>
