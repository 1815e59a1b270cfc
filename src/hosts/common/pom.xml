<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-hosts-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-hosts-common</artifactId>
  <name>Gapfold for hosts (shared sources)</name>
  <description>
    Owns the sources and tests that the hosts share. Each host compiles them against its own Lucene,
    so nobody depends on it.
  </description>

  <properties>
    <borrow.main/>
    <!-- The server tests compile only with some host to test. -->
    <borrow.test>../elasticsearch8/src/test/java,../../integration/src/test/java</borrow.test>
    <borrow.test.includes>**/HostUnderTest.java,${borrow.release}</borrow.test.includes>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.gapfold</groupId>
      <artifactId>gapfold-lucene9</artifactId>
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
    <!-- Each host runs these tests on its own Lucene. Here they run only when named. -->
    <profile>
      <id>no-named-test</id>
      <activation>
        <property>
          <name>!test</name>
        </property>
      </activation>
      <properties>
        <skipTests>true</skipTests>
      </properties>
    </profile>
  </profiles>
</project>
