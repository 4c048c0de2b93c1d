<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>editions-other-plugins</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>extra</artifactId>
  <packaging>pom</packaging>
  <properties>
    <marker>old</marker>
  </properties>
</project>
