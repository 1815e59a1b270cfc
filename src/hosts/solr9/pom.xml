<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-solr-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>parent/pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-solr</artifactId>
  <name>Gapfold for Solr 9</name>
  <description>Gapfold's formats and a codec factory for Solr 9.10, in one jar.</description>

  <properties>
    <skipTests>${tested.on.java17}</skipTests>
    <solr.major>9</solr.major>
    <solr.version>9.10.1</solr.version>
    <borrow.main>../common/src/main/java</borrow.main>
    <borrow.test>../../integration/src/test/java</borrow.test>
    <borrow.test.includes>${borrow.release}</borrow.test.includes>
    <!-- Only Elasticsearch and OpenSearch have index settings. -->
    <borrow.excludes>**/hosts/settings/**</borrow.excludes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.gapfold</groupId>
      <artifactId>gapfold-lucene9</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.apache.lucene</groupId>
          <artifactId>lucene-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-core</artifactId>
      <version>${solr.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-test-framework</artifactId>
      <version>${solr.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
