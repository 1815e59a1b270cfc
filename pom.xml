<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.gapfold</groupId>
  <artifactId>gapfold-parent</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <name>Gapfold</name>
  <description>Lucene postings formats that make terms and postings smaller, with the same hits and scores.</description>
  <inceptionYear>2026</inceptionYear>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
      <distribution>repo</distribution>
    </license>
  </licenses>

  <modules>
    <module>src/core</module>
    <module>src/lucene/parent</module>
    <module>src/lucene</module>
    <module>src/lucene9</module>
    <module>src/hosts</module>
    <module>src/hosts/common</module>
    <module>src/hosts/elasticsearch8</module>
    <module>src/hosts/opensearch2</module>
    <module>src/hosts/solr9/parent</module>
    <module>src/hosts/solr9</module>
    <module>src/cli/parent</module>
    <module>src/cli</module>
    <module>benchmarks/suite</module>
    <module>benchmarks/jmh</module>
    <module>src/integration</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <gapfold.root>${maven.multiModuleProjectDirectory}</gapfold.root>
    <lucene9.version>9.12.3</lucene9.version>
    <lucene10.version>10.6.0</lucene10.version>
    <!-- The last release, which the tests compare with and upgrade from. -->
    <released.version>1.0.0</released.version>
    <released.commit>97e1d39d1adc5820e2ee8f0ccd6ae4de6e0bcd2a</released.commit>
    <!-- A module whose dependencies trip a lint category can subtract it here. -->
    <javac.lint>-Xlint:all</javac.lint>
    <java-format.version>1.28.0</java-format.version>
    <test.jvm.args>-Xmx1g</test.jvm.args>
    <!-- .ci/run sets it on its second JDK, for modules whose tests would only repeat the first's. -->
    <tested.on.java17>false</tested.on.java17>
    <!--
      A source folder belongs to one module. Another module that must compile it, for another Lucene
      or host, borrows it: it lists the folders here, with commas and no spaces, and they are
      mirrored under its target. A file of its own replaces a borrowed one of the same name.
    -->
    <borrow.main/>
    <borrow.test/>
    <borrow.resources/>
    <borrow.testResources/>
    <borrow.test.includes>**</borrow.test.includes>
    <borrow.excludes/>
    <!-- The tests of src/integration that build the last release, for a borrower's includes. -->
    <borrow.release>**/integration/Release.java,**/integration/Build.java,**/integration/Command.java,**/integration/Folders.java</borrow.release>
    <borrowed>${project.build.directory}/borrowed</borrowed>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>${test.jvm.args}</argLine>
            <trimStackTrace>false</trimStackTrace>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>${test.jvm.args}</argLine>
            <trimStackTrace>false</trimStackTrace>
            <systemPropertyVariables>
              <gapfold.checkout>${gapfold.root}</gapfold.checkout>
              <gapfold.version>${project.version}</gapfold.version>
              <released.version>${released.version}</released.version>
              <released.commit>${released.commit}</released.commit>
              <maven.home>${maven.home}</maven.home>
              <maven.sharedRepository>${settings.localRepository}</maven.sharedRepository>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
          <executions>
            <execution>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <doclint>reference,syntax</doclint>
            <quiet>true</quiet>
            <detectOfflineLinks>false</detectOfflineLinks>
            <bottom>Apache License 2.0</bottom>
            <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <version>3.7.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.2</version>
          <executions>
            <execution>
              <id>borrowed-sources</id>
              <goals>
                <goal>add-source</goal>
              </goals>
              <configuration>
                <sources>
                  <source>${borrowed}/main</source>
                </sources>
              </configuration>
            </execution>
            <execution>
              <id>borrowed-tests</id>
              <goals>
                <goal>add-test-source</goal>
              </goals>
              <configuration>
                <sources>
                  <source>${borrowed}/test</source>
                </sources>
              </configuration>
            </execution>
            <execution>
              <id>borrowed-resources</id>
              <goals>
                <goal>add-resource</goal>
              </goals>
              <configuration>
                <resources>
                  <resource>
                    <directory>${borrowed}/resources</directory>
                  </resource>
                </resources>
              </configuration>
            </execution>
            <execution>
              <id>borrowed-test-resources</id>
              <goals>
                <goal>add-test-resource</goal>
              </goals>
              <configuration>
                <resources>
                  <resource>
                    <directory>${borrowed}/test-resources</directory>
                  </resource>
                </resources>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <!-- Ant's sync, unlike a copy, also removes what the owner has deleted or renamed. -->
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
          <executions>
            <execution>
              <?m2e execute onConfiguration,onIncremental?>
              <id>borrow</id>
              <phase>generate-sources</phase>
              <goals>
                <goal>run</goal>
              </goals>
              <configuration>
                <target>
                  <mkdir dir="${borrowed}/main"/>
                  <sync todir="${borrowed}/main" overwrite="true">
                    <multirootfileset basedirs="${borrow.main}" excludes="${borrow.excludes}">
                      <present present="srconly" targetdir="${project.build.sourceDirectory}"/>
                    </multirootfileset>
                  </sync>
                  <mkdir dir="${borrowed}/test"/>
                  <sync todir="${borrowed}/test" overwrite="true">
                    <multirootfileset basedirs="${borrow.test}" includes="${borrow.test.includes}" excludes="${borrow.excludes}">
                      <present present="srconly" targetdir="${project.build.testSourceDirectory}"/>
                    </multirootfileset>
                  </sync>
                  <mkdir dir="${borrowed}/resources"/>
                  <sync todir="${borrowed}/resources" overwrite="true">
                    <multirootfileset basedirs="${borrow.resources}">
                      <present present="srconly" targetdir="src/main/resources"/>
                    </multirootfileset>
                  </sync>
                  <mkdir dir="${borrowed}/test-resources"/>
                  <sync todir="${borrowed}/test-resources" overwrite="true">
                    <multirootfileset basedirs="${borrow.testResources}">
                      <present present="srconly" targetdir="src/test/resources"/>
                    </multirootfileset>
                  </sync>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Lucene 10 needs Java 21. -->
    <profile>
      <id>lucene10</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <modules>
        <module>src/lucene10</module>
        <module>src/hosts/elasticsearch9</module>
        <module>src/hosts/opensearch3</module>
        <module>src/hosts/solr10</module>
        <module>src/cli10</module>
        <module>benchmarks/suite10</module>
      </modules>
      <properties>
        <!-- No one release of the formatter runs on both Java 17 and Java 25. -->
        <java-format.version>1.30.0</java-format.version>
      </properties>
    </profile>

    <!-- The two codec jars are installed with a POM that needs no parent. -->
    <profile>
      <id>standalone-pom</id>
      <activation>
        <file>
          <exists>${basedir}/src/main/java/io/gapfold/ThisJar.java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>flatten-maven-plugin</artifactId>
            <version>1.8.0</version>
            <configuration>
              <flattenMode>oss</flattenMode>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <flattenedPomFilename>${project.build.finalName}.pom</flattenedPomFilename>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>flatten</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Their sources, and Javadoc for the one public package. -Dquick leaves them out. -->
    <profile>
      <id>sources-and-javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
        <file>
          <exists>${basedir}/src/main/java/io/gapfold/ThisJar.java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <sourceFileIncludes>
                <sourceFileInclude>io/gapfold/*.java</sourceFileInclude>
              </sourceFileIncludes>
              <!-- The jar has a module name but no descriptor. -->
              <legacyMode>true</legacyMode>
              <!-- Javadoc finds the other packages' sources here, from target/reports/apidocs, and documents none of them. -->
              <additionalOptions>-sourcepath '../../borrowed/main${path.separator}../../../src/main/java'</additionalOptions>
              <show>public</show>
              <doclint>all</doclint>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- .ci/release also wants the sources and Javadoc of the plugins and the command line. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Formatter, linters and type checks. -Dquick leaves them out. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <showWarnings>true</showWarnings>
                  <compilerArgs combine.children="append">
                    <arg>${javac.lint}</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepDisableAllWarnings -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=io.gapfold -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine -XepOpt:NullAway:CustomInitializerAnnotations=org.openjdk.jmh.annotations.Setup -XepExcludedPaths:.*/generated-sources/.*</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>de.thetaphi</groupId>
            <artifactId>forbiddenapis</artifactId>
            <version>3.11</version>
            <configuration>
              <bundledSignatures>
                <bundledSignature>jdk-unsafe</bundledSignature>
                <bundledSignature>jdk-deprecated</bundledSignature>
                <bundledSignature>jdk-non-portable</bundledSignature>
                <bundledSignature>jdk-reflection</bundledSignature>
              </bundledSignatures>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                  <goal>testCheck</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <!-- These two run once, at the root, over every source folder. -->
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <inherited>false</inherited>
            <configuration>
              <java>
                <includes>
                  <include>**/*.java</include>
                </includes>
                <excludes>
                  <exclude>**/target/**</exclude>
                </excludes>
                <googleJavaFormat>
                  <version>${java-format.version}</version>
                </googleJavaFormat>
                <licenseHeader>
                  <content>// SPDX-License-Identifier: Apache-2.0</content>
                  <delimiter>(package |/\*\*|module )</delimiter>
                </licenseHeader>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <inherited>false</inherited>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>config/checkstyle.xml</configLocation>
              <sourceDirectories>
                <sourceDirectory>${project.basedir}</sourceDirectory>
              </sourceDirectories>
              <!-- Checkstyle cannot parse a module descriptor. -->
              <excludes>**/target/**,**/module-info.java</excludes>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
