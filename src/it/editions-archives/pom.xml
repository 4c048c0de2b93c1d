<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>editions-archives</artifactId>
  <description>After a switch each kind of archive is what a clean build gives, also in the modules that only depend on the one with the tree.</description>
  <packaging>pom</packaging>
  <modules>
    <module>library</module>
    <module>paid</module>
    <module>web</module>
    <module>app</module>
  </modules>
</project>
