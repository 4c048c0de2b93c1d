<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.kconfig4j</groupId>
    <artifactId>kconfig-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>kconfig-core</artifactId>
  <name>kconfig4j core</name>
  <description>Reads Kconfig trees, runs their probes, resolves values and writes configuration files.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.kconfig4j</groupId>
      <artifactId>kconfig-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>1.1.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The limits on input must bite before this much memory runs out. -->
          <argLine>${test.jvmOptions} -Xmx256m</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Runs Jazzer on one target of the test class Fuzzing. -->
      <id>fuzz</id>
      <properties>
        <fuzz.target>kconfig</fuzz.target>
        <fuzz.seconds>600</fuzz.seconds>
        <fuzz.corpus>${project.build.directory}/fuzz/${fuzz.target}</fuzz.corpus>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <phase>integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <mkdir dir="${fuzz.corpus}"/>
                    <java classname="com.code_intelligence.jazzer.Jazzer" classpathref="maven.test.classpath"
                          dir="${project.build.directory}/fuzz" fork="true" failonerror="true">
                      <jvmarg value="-Xmx256m"/>
                      <sysproperty key="fuzz.target" value="${fuzz.target}"/>
                      <arg value="--target_class=io.github.kconfig4j.Fuzzing"/>
                      <arg value="--instrumentation_includes=io.github.kconfig4j.**"/>
                      <arg value="--disabled_hooks=com.code_intelligence.jazzer.sanitizers.FilePathTraversal"/>
                      <arg value="-max_total_time=${fuzz.seconds}"/>
                      <arg value="-timeout=30"/>
                      <arg value="${fuzz.corpus}"/>
                      <arg value="${project.basedir}/src/test/resources/fuzz/${fuzz.target}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
