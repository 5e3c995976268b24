<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wilco</groupId>
    <artifactId>wilco</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>wilco-atc-domain</artifactId>
  <description>The ATC grammar, callsigns, typed commands and readbacks.</description>

  <dependencies>
    <dependency>
      <groupId>org.wilco</groupId>
      <artifactId>wilco-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wilco</groupId>
      <artifactId>wilco-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../lexicons</directory>
        <targetPath>org/wilco/atc/lexicons</targetPath>
        <includes>
          <include>**/*.csv</include>
        </includes>
      </resource>
      <resource>
        <directory>../transcriptions</directory>
        <targetPath>org/wilco/atc/transcriptions</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <!-- Bound to compile, so that modules built in the same run find the network. -->
            <id>compile-grammar</id>
            <phase>compile</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.wilco.atc.AtcGrammar</mainClass>
              <arguments>
                <argument>${project.basedir}/src/main/grammar/atc.grammar</argument>
                <argument>${project.build.outputDirectory}/org/wilco/atc/atc.network</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
