<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-lucene-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../lucene/pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-lucene10</artifactId>
  <name>Gapfold for Lucene 10</name>
  <description>Smaller terms and postings for Lucene 10.4 to 10.6.</description>

  <!--
    The classes stay at Java 17's version. Put beside Lucene 9 on Java 17 by mistake, newer ones
    would fail to load and take every other postings format down with them.
  -->
  <properties>
    <lucene.version>${lucene10.version}</lucene.version>
  </properties>
</project>
