<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>editions-no-extension</artifactId>
  <description>Without the extension, a switch still gives the right jar, WAR and Javadoc jar.</description>
  <packaging>pom</packaging>
  <modules>
    <module>web</module>
    <module>app</module>
  </modules>
</project>
