<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>function-pack</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>shipping-pack</artifactId>

  <dependencies>
    <!-- A pack needs only the API. Its tests need the engine too. -->
    <dependency>
      <groupId>org.abcalc</groupId>
      <artifactId>abcalc-api</artifactId>
      <version>${abcalc.version}</version>
    </dependency>
    <dependency>
      <groupId>org.abcalc</groupId>
      <artifactId>abcalc-functions</artifactId>
      <version>${abcalc.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
