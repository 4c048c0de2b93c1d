<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example.checksum</groupId>
  <artifactId>checksum</artifactId>
  <version>1.0</version>
  <description>A JNI library, built with the flags that the compiler turns out to have.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <finalName>checksum</finalName>
    <plugins>
      <plugin>
        <groupId>io.github.kconfig4j</groupId>
        <artifactId>kconfig-maven-plugin</artifactId>
        <version>0.3.0</version>
        <configuration>
          <requirements>
            <requirement>
              <expression>CC_NAME != "unknown"</expression>
              <message>The Makefile needs GCC or Clang.</message>
            </requirement>
          </requirements>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check-compiler</goal>
              <goal>generate-config</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>make</executable>
              <arguments>
                <argument>JDK=${java.home}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
