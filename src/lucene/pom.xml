<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-lucene-parent</artifactId>
  <packaging>pom</packaging>
  <name>Gapfold for Lucene (shared build)</name>
  <description>What the builds of the Lucene 9 and Lucene 10 jars have in common.</description>

  <properties>
    <lucene.version>${lucene9.version}</lucene.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
      <version>${lucene.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-test-framework</artifactId>
      <version>${lucene.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-suggest</artifactId>
      <version>${lucene.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- For the two jar modules, not for this POM itself. -->
    <profile>
      <id>codec-jar</id>
      <activation>
        <file>
          <missing>${basedir}/src/main/java/io/gapfold/Gapfold.java</missing>
        </file>
      </activation>
      <build>
        <resources>
          <resource>
            <directory>${project.basedir}/../../META-INF</directory>
            <targetPath>META-INF</targetPath>
          </resource>
          <resource>
            <directory>${project.basedir}/../..</directory>
            <targetPath>META-INF</targetPath>
            <includes>
              <include>LICENSE</include>
            </includes>
          </resource>
        </resources>
        <testResources>
          <testResource>
            <directory>${project.basedir}/../lucene/src/test/resources</directory>
          </testResource>
        </testResources>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>shared-sources</id>
                <goals>
                  <goal>add-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>${project.basedir}/../core/src/main/java</source>
                    <source>${project.basedir}/../lucene/src/main/java</source>
                  </sources>
                </configuration>
              </execution>
              <execution>
                <id>shared-tests</id>
                <goals>
                  <goal>add-test-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>${project.basedir}/../lucene/src/test/java</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>io.gapfold</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
