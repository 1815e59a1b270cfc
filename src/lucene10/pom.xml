<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gapfold</groupId>
    <artifactId>gapfold-lucene-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../lucene/parent/pom.xml</relativePath>
  </parent>

  <artifactId>gapfold-lucene10</artifactId>
  <name>Gapfold for Lucene 10</name>
  <description>Smaller terms and postings for Lucene 10.0 to 10.6.</description>

  <!--
    The classes stay at Java 17's version. Put beside Lucene 9 on Java 17 by mistake, newer ones
    would fail to load and take every other postings format down with them.
  -->
  <properties>
    <lucene.version>${lucene10.version}</lucene.version>
    <lucene10.oldest>10.0.0</lucene10.oldest>
    <lucene10.ofSolr>10.3.2</lucene10.ofSolr>
    <conformance>**/TestGapfold*Format.java,**/TestReleaseInUse.java</conformance>
    <on.each.release>${conformance}</on.each.release>
    <vector.lint>-Xlint:all,-incubating,-options</vector.lint>
    <vector.failOnWarning>true</vector.failOnWarning>
  </properties>

  <!-- Lucene's own suites run on the jar as it was built, once for each release that a profile names. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludes combine.children="append">
                <exclude>${conformance}</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <includes>
            <include>${on.each.release}</include>
          </includes>
          <forkCount>2</forkCount>
          <classpathDependencyExcludes>org.apache.lucene:*</classpathDependencyExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!--
      Up to 10.3, Lucene wants impacts in a form that does not compile against the newest. Lucene 9's
      class for them is compiled here against 10.0, after the rest. An IDE has no use for it.
    -->
    <profile>
      <id>older-impacts</id>
      <activation>
        <property>
          <name>!m2e.version</name>
        </property>
      </activation>
      <properties>
        <older>${project.build.directory}/older</older>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>older-impacts</id>
                <phase>generate-sources</phase>
                <goals>
                  <goal>copy</goal>
                  <goal>properties</goal>
                </goals>
                <configuration>
                  <artifact>org.apache.lucene:lucene-core:${lucene10.oldest}</artifact>
                  <outputDirectory>${older}</outputDirectory>
                  <silent>true</silent>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>older-impacts</id>
                <phase>generate-sources</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <copy todir="${older}/main" overwrite="true">
                      <fileset dir="../lucene9/src/main/java" includes="**/ImpactLists.java"/>
                    </copy>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>older-impacts</id>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${older}/main</root>
                  </compileSourceRoots>
                  <!-- The last class path counts. -->
                  <compilerArgs>
                    <arg>-classpath</arg>
                    <arg>${project.build.outputDirectory}${path.separator}${older}/lucene-core-${lucene10.oldest}.jar${path.separator}${org.jspecify:jspecify:jar}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <!-- Added after compiling, for the sources jar alone. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>older-sources</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>${older}/main</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>de.thetaphi</groupId>
            <artifactId>forbiddenapis</artifactId>
            <version>3.11</version>
            <configuration>
              <!-- It is checked in the Lucene 9 jar. -->
              <excludes combine.children="append">
                <exclude>**/ImpactLists*.class</exclude>
              </excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!--
      The Vector API is incubating, so it compiles only against the running JDK, and only the JDKs
      that it was tested on build it. The classes use what all of those have, and try themselves
      out when they load. A jar without them uses the plain loops.
    -->
    <profile>
      <id>vector-api</id>
      <activation>
        <jdk>[21,26)</jdk>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>vector-api</id>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/src/main/vector</root>
                  </compileSourceRoots>
                  <release combine.self="override"/>
                  <source>17</source>
                  <target>17</target>
                  <compilerArgs combine.children="append">
                    <arg>--add-modules=jdk.incubator.vector</arg>
                    <arg>${vector.lint}</arg>
                  </compilerArgs>
                  <failOnWarning>${vector.failOnWarning}</failOnWarning>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <!-- Added after compiling, for the sources jar alone. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>vector-sources</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>${project.basedir}/src/main/vector</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>de.thetaphi</groupId>
            <artifactId>forbiddenapis</artifactId>
            <version>3.11</version>
            <configuration>
              <!-- The checker cannot load an incubating module. -->
              <excludes combine.children="append">
                <exclude>io/gapfold/core/*VectorDecoder.class</exclude>
              </excludes>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>vector-api</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${test.jvm.args} --add-modules=jdk.incubator.vector -Dgapfold.vector=true</argLine>
                  <reportNameSuffix>vector</reportNameSuffix>
                  <includes>
                    <include>**/TestVectorDecoder.java</include>
                    <include>**/TestGapfoldPostingsFormat.java</include>
                  </includes>
                </configuration>
              </execution>
              <!-- The width of Arm's NEON. -->
              <execution>
                <id>vector-api-128</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${test.jvm.args} --add-modules=jdk.incubator.vector -Dgapfold.vector=true -XX:MaxVectorSize=16</argLine>
                  <reportNameSuffix>vector-128</reportNameSuffix>
                  <includes>
                    <include>**/TestVectorDecoder.java</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The compiler of Java 21 always warns of an incubating module. -->
    <profile>
      <id>vector-api-built-on-java-21</id>
      <activation>
        <jdk>[21,22)</jdk>
      </activation>
      <properties>
        <vector.lint>-Xlint:all,-options</vector.lint>
        <vector.failOnWarning>false</vector.failOnWarning>
      </properties>
    </profile>

    <!-- Runs the classes that this JDK built on Java 21, whose Vector API differs. -->
    <profile>
      <id>vector-api-on-java-21</id>
      <activation>
        <jdk>[22,26)</jdk>
        <property>
          <name>env.JAVA_21_HOME</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>vector-api-on-java-21</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <jvm>${env.JAVA_21_HOME}/bin/java</jvm>
                  <argLine>${test.jvm.args} --add-modules=jdk.incubator.vector -Dgapfold.vector=true</argLine>
                  <reportNameSuffix>vector-java-21</reportNameSuffix>
                  <includes>
                    <include>**/TestVectorDecoder.java</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Eclipse compiles a module at one release, and the Vector API needs the JDK's own. -->
    <profile>
      <id>vector-api-in-eclipse</id>
      <activation>
        <jdk>[21,26)</jdk>
        <property>
          <name>m2e.version</name>
        </property>
      </activation>
      <properties>
        <maven.compiler.release>${java.specification.version}</maven.compiler.release>
      </properties>
    </profile>

    <profile>
      <id>three-releases</id>
      <activation>
        <property>
          <name>!lucene.release</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <argLine>${test.jvm.args} -XX:TieredStopAtLevel=1</argLine>
            </configuration>
            <executions>
              <execution>
                <id>lucene-oldest</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>lucene-${lucene10.oldest}</reportNameSuffix>
                  <systemPropertyVariables><lucene.expected>${lucene10.oldest}</lucene.expected></systemPropertyVariables>
                  <additionalClasspathDependencies>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-test-framework</artifactId><version>${lucene10.oldest}</version></dependency>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-suggest</artifactId><version>${lucene10.oldest}</version></dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
              <execution>
                <id>lucene-of-solr</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>lucene-${lucene10.ofSolr}</reportNameSuffix>
                  <systemPropertyVariables><lucene.expected>${lucene10.ofSolr}</lucene.expected></systemPropertyVariables>
                  <additionalClasspathDependencies>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-test-framework</artifactId><version>${lucene10.ofSolr}</version></dependency>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-suggest</artifactId><version>${lucene10.ofSolr}</version></dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
              <execution>
                <id>lucene-newest</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>lucene-${lucene10.version}</reportNameSuffix>
                  <systemPropertyVariables><lucene.expected>${lucene10.version}</lucene.expected></systemPropertyVariables>
                  <additionalClasspathDependencies>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-test-framework</artifactId><version>${lucene10.version}</version></dependency>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-suggest</artifactId><version>${lucene10.version}</version></dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- For .ci/lucene-releases: that release alone, with the vector module. -->
    <profile>
      <id>one-release</id>
      <activation>
        <property>
          <name>lucene.release</name>
        </property>
      </activation>
      <properties>
        <lucene.framework>${lucene.release}</lucene.framework>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <skip>true</skip>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <id>lucene-release</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <argLine>${test.jvm.args} --add-modules=jdk.incubator.vector</argLine>
                  <reportNameSuffix>lucene-${lucene.release}</reportNameSuffix>
                  <systemPropertyVariables><lucene.expected>${lucene.release}</lucene.expected></systemPropertyVariables>
                  <additionalClasspathDependencies>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-core</artifactId><version>${lucene.release}</version></dependency>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-test-framework</artifactId><version>${lucene.framework}</version></dependency>
                    <dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-suggest</artifactId><version>${lucene.framework}</version></dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Gapfold's own quick tests run on those releases too. -->
    <profile>
      <id>slow</id>
      <properties>
        <on.each.release>**/Test*.java,!io/gapfold/slow/**</on.each.release>
      </properties>
    </profile>
  </profiles>
</project>
