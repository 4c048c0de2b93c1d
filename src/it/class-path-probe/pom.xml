<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>class-path-probe</artifactId>
  <description>java-has-class sees dependencies, and a module of the reactor that is not compiled yet. No C compiler is needed.</description>
  <packaging>pom</packaging>
  <modules>
    <module>library</module>
    <module>user</module>
  </modules>
</project>
