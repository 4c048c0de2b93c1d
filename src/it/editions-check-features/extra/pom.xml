<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>editions-check-features</artifactId>
    <version>1</version>
  </parent>
  <artifactId>checked-extra</artifactId>
  <dependencies>
    <dependency>
      <groupId>it</groupId>
      <artifactId>checked-core</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
</project>
