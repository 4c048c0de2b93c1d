<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>shared-tree</artifactId>
  <description>Two modules resolve one tree at once, each with its own values.</description>
  <packaging>pom</packaging>
  <modules>
    <module>small</module>
    <module>large</module>
  </modules>
</project>
