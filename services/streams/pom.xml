<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.rerate</groupId>
    <artifactId>rerate-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>rerate-streams</artifactId>
  <description>The topics, the topology, and the clients that load, settle, publish and export</description>

  <dependencies>
    <dependency>
      <groupId>io.rerate</groupId>
      <artifactId>rerate-rating</artifactId>
    </dependency>
    <dependency>
      <groupId>io.rerate</groupId>
      <artifactId>rerate-files</artifactId>
    </dependency>
    <dependency>
      <groupId>io.rerate</groupId>
      <artifactId>rerate-schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>io.rerate</groupId>
      <artifactId>rerate-registry</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-streams</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.rerate</groupId>
      <artifactId>rerate-embedded</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.rerate</groupId>
      <artifactId>rerate-ratemaking</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
