<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.abcalc</groupId>
    <artifactId>abcalc-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>abcalc-rules</artifactId>
  <name>ABCalc rules</name>
  <description>Matches an event against many rules, and turns a filter into SQL.</description>

  <dependencies>
    <dependency>
      <groupId>org.abcalc</groupId>
      <artifactId>abcalc-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.abcalc</groupId>
      <artifactId>abcalc-functions</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.3.232</version>
      <scope>test</scope>
    </dependency>
    <!-- For scripts/test-postgresql. -->
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.13</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Started by scripts/compare-api, which builds the jar to compare with. -->
    <profile>
      <id>compare-api</id>
      <activation>
        <property>
          <name>api.baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
