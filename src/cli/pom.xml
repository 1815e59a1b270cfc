<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-harness-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>parent/pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-harness-lucene9</artifactId>
  <name>Gapfold harness for Lucene 9</name>

  <properties>
    <skipTests>${tested.on.java17}</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.gapfold</groupId>
      <artifactId>gapfold-lucene9</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
