<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.abcalc</groupId>
    <artifactId>abcalc-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>abcalc-integration-tests</artifactId>
  <name>ABCalc integration tests</name>
  <description>Tests with other libraries, and of the jars as they are installed. Never installed.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.abcalc</groupId>
      <artifactId>abcalc-functions</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.abcalc</groupId>
      <artifactId>abcalc-rules</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
      <version>7.4.17.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.3.232</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.22.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.joda</groupId>
      <artifactId>joda-money</artifactId>
      <version>1.0.5</version>
      <scope>test</scope>
    </dependency>
    <!-- Joda-Money's classes carry its annotations, and javac warns without them. -->
    <dependency>
      <groupId>org.joda</groupId>
      <artifactId>joda-convert</artifactId>
      <version>2.2.3</version>
      <scope>test</scope>
    </dependency>
    <!-- Spark's version. -->
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo-shaded</artifactId>
      <version>4.0.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The manual's pages on objects and rules are run by the same class as its other pages. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../abcalc-functions/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>org/abcalc/integration/**</include>
                <include>org/abcalc/docs/ObjectsPageTest.java</include>
                <include>org/abcalc/docs/RulesPageTest.java</include>
                <include>org/abcalc/docs/JavaExamples.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests of the jars run once those exist, beside a shrinker and Hadoop's RE2/J. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>installed-jars</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
              </includes>
              <classpathDependencyExcludes>com.google.re2j:re2j</classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>com.google.re2j</groupId>
                  <artifactId>re2j</artifactId>
                  <version>1.1</version>
                </dependency>
                <dependency>
                  <groupId>asm</groupId>
                  <artifactId>asm</artifactId>
                  <version>3.3.1</version>
                </dependency>
                <dependency>
                  <groupId>com.guardsquare</groupId>
                  <artifactId>proguard-base</artifactId>
                  <version>7.7.0</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
