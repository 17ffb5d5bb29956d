<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Compiles the examples with the project's linters, so that their own poms stay as short as a user's. -->
  <parent>
    <groupId>org.abcalc</groupId>
    <artifactId>abcalc-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>abcalc-examples-lint</artifactId>

  <properties>
    <examples>${project.basedir}/../examples</examples>
    <nullaway.flags>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=com.example</nullaway.flags>
    <!-- Spark's jars name classes and paths that they do not ship. -->
    <javac.lint>-Xlint:all,-processing,-classfile,-path</javac.lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.abcalc</groupId>
      <artifactId>abcalc-functions</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- Below each module-info.java, since one compilation cannot have two. -->
              <compileSourceRoots>
                <root>${examples}/quickstart/src/main/java/com</root>
                <root>${examples}/function-pack/pack/src/main/java/com</root>
                <root>${examples}/function-pack/app/src/main/java/com</root>
                <root>${examples}/spark/src/main/java/com</root>
                <root>${examples}/web-editor/src/main/java/com</root>
              </compileSourceRoots>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${examples}/function-pack/pack/src/test/java</root>
                <root>${examples}/function-pack/app/src/test/java</root>
                <root>${examples}/web-editor/src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
