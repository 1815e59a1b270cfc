<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-solr-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../solr9/parent/pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-solr10</artifactId>
  <name>Gapfold for Solr 10</name>
  <description>Gapfold's formats and a codec factory for Solr 10, in one jar.</description>

  <!-- The classes stay at Java 17's version, so that on Solr 9 they load and name the right jar. -->
  <properties>
    <solr.major>10</solr.major>
    <solr.version>10.0.0</solr.version>
    <lucene.version>10.3.2</lucene.version>
    <borrow.main>../common/src/main/java,../solr9/src/main/java</borrow.main>
    <borrow.test>../solr9/src/test/java</borrow.test>
    <borrow.testResources>../solr9/src/test/resources</borrow.testResources>
    <borrow.excludes>**/hosts/settings/**,**/ClassPathSolr.java,**/TestUpgradeOfGapfold.java</borrow.excludes>
  </properties>

  <!--
    Maven cannot read the POM of solr-core 10.0.0, which leaves out Jackson's version. So these are
    only what the code is compiled against, and the tests take the rest from an installation.
  -->
  <dependencies>
    <dependency>
      <groupId>io.gapfold</groupId>
      <artifactId>gapfold-lucene10</artifactId>
      <version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-core</artifactId>
      <version>${solr.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-solrj</artifactId>
      <version>${solr.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
      <version>${lucene.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-solrj-jetty</artifactId>
      <version>${solr.version}</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-solrj-zookeeper</artifactId>
      <version>${solr.version}</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-test-framework</artifactId>
      <version>${solr.version}</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-test-framework</artifactId>
      <version>${lucene.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.zookeeper</groupId>
      <artifactId>zookeeper</artifactId>
      <version>3.9.4</version>
      <classifier>tests</classifier>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.curator</groupId>
      <artifactId>curator-test</artifactId>
      <version>5.9.0</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.httpcomponents</groupId>
      <artifactId>httpmime</artifactId>
      <version>4.5.14</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.dropwizard.metrics</groupId>
      <artifactId>metrics-jetty12-ee10</artifactId>
      <version>4.2.26</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>solr-installed</id>
      <activation>
        <property>
          <name>env.SOLR_10_INSTALL_DIR</name>
        </property>
      </activation>
      <properties>
        <maven.test.dependency.excludes>org.apache.solr:solr-core,org.apache.solr:solr-solrj*,org.apache.lucene:lucene-core,org.apache.lucene:lucene-codecs</maven.test.dependency.excludes>
      </properties>
      <dependencies>
        <!-- The upgrade starts from that module's jar. This has it built first. -->
        <dependency>
          <groupId>io.gapfold</groupId>
          <artifactId>gapfold-solr</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>installation</id>
                <phase>process-test-resources</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <exportAntProperties>true</exportAntProperties>
                  <target>
                    <pathconvert property="maven.test.additionalClasspath" pathsep=",">
                      <fileset dir="${env.SOLR_10_INSTALL_DIR}/server" includes="lib/**/*.jar,solr-webapp/**/*.jar" excludes="**/gapfold-*"/>
                    </pathconvert>
                    <!-- Solr's test framework fails to load unless it finds this file of Solr's own checkout. -->
                    <touch file="${project.build.directory}/solr/test-framework/build.gradle" mkdirs="true"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <!-- Solr's metrics warn at length whenever a core closes. -->
              <redirectTestOutputToFile>true</redirectTestOutputToFile>
              <systemPropertyVariables>
                <tests.src.home>${project.build.directory}</tests.src.home>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The one test that runs then says what is missing. -->
    <profile>
      <id>solr-not-installed</id>
      <activation>
        <property>
          <name>!env.SOLR_10_INSTALL_DIR</name>
        </property>
      </activation>
      <properties>
        <surefire.includes>**/TestInstallation.java</surefire.includes>
        <skipITs>true</skipITs>
      </properties>
    </profile>
  </profiles>
</project>
