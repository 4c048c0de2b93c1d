<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example.notes</groupId>
  <artifactId>notes</artifactId>
  <version>1.0</version>
  <description>A service in two editions.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <finalName>notes</finalName>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <version>0.3.0</version>
        <configuration>
          <features>
            <feature>
              <directory>src/audit/java</directory>
              <condition>AUDIT</condition>
              <stubs>used</stubs>
              <nullObjects>true</nullObjects>
            </feature>
          </features>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate-config</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
    </plugins>
  </build>
</project>
