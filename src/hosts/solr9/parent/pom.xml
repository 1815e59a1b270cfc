<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../../pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-solr-parent</artifactId>
  <packaging>pom</packaging>
  <name>Gapfold for Solr (shared build)</name>
  <description>What the builds of the Solr 9 and Solr 10 jars have in common.</description>

  <properties>
    <!-- Solr's classes carry annotations that its POM does not bring along. -->
    <javac.lint>-Xlint:all,-classfile</javac.lint>
    <test.jvm.args>-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.security.egd=file:/dev/./urandom</test.jvm.args>
    <!-- A node spends most of its start on one core. -->
    <forkCount>2</forkCount>
  </properties>

  <profiles>
    <!-- For the two modules, not for this POM itself. -->
    <profile>
      <id>solr-jar</id>
      <activation>
        <file>
          <exists>${basedir}/src/main/java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <excludes>
                <exclude>**/TestInstalledJar.java</exclude>
                <exclude>**/TestUpgrade*.java</exclude>
                <exclude>**/*$*</exclude>
              </excludes>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>shade</goal>
                </goals>
                <configuration>
                  <artifactSet>
                    <includes>
                      <include>io.gapfold:gapfold-lucene${solr.major}</include>
                    </includes>
                  </artifactSet>
                  <filters>
                    <filter>
                      <artifact>io.gapfold:gapfold-lucene${solr.major}</artifact>
                      <excludes>
                        <exclude>META-INF/MANIFEST.MF</exclude>
                        <exclude>module-info.class</exclude>
                      </excludes>
                    </filter>
                  </filters>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <!-- Shading replaces the jar, so a second build must not start from the shaded one. -->
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <forceCreation>true</forceCreation>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/TestInstalledJar.java</include>
                    <include>**/TestUpgrade*.java</include>
                  </includes>
                  <systemPropertyVariables>
                    <gapfold.solrJar>${project.build.directory}/${project.build.finalName}.jar</gapfold.solrJar>
                    <gapfold.solr9Jar>${project.basedir}/../solr9/target/gapfold-solr-${project.version}.jar</gapfold.solr9Jar>
                    <gapfold.solrPage>${project.basedir}/../../../docs/solr.md</gapfold.solrPage>
                    <gapfold.luceneJar>${project.basedir}/../../lucene${solr.major}/target/gapfold-lucene${solr.major}-${project.version}.jar</gapfold.luceneJar>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
