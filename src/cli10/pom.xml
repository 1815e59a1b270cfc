<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-harness-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../cli/parent/pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-harness-lucene10</artifactId>
  <name>Gapfold harness for Lucene 10</name>

  <properties>
    <lucene.version>${lucene10.version}</lucene.version>
    <sample.version>${lucene10.version}</sample.version>
    <maven.compiler.release>21</maven.compiler.release>
    <borrow.main>../cli/src/main/java</borrow.main>
    <borrow.test>../cli/src/test/java</borrow.test>
    <borrow.resources>../cli/src/main/resources</borrow.resources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.gapfold</groupId>
      <artifactId>gapfold-lucene10</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For GAPFOLD_LUCENE=10.3.2 and the like, by which convert writes what an older host opens. -->
    <profile>
      <id>exact-lucene</id>
      <activation>
        <property>
          <name>exact.lucene</name>
        </property>
      </activation>
      <properties>
        <lucene.version>${exact.lucene}</lucene.version>
      </properties>
      <build>
        <directory>${project.basedir}/target/lucene-${exact.lucene}</directory>
      </build>
    </profile>
  </profiles>
</project>
