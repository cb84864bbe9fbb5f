<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gapwise</groupId>
    <artifactId>gapwise-build</artifactId>
    <version>1.0.0</version>
  </parent>

  <groupId>org.gapwise</groupId>
  <artifactId>gapwise</artifactId>
  <version>1.0.0</version>
  <name>Gapwise</name>
  <description>A smaller postings format for Apache Lucene.</description>

  <!-- The sources and the output are at the top of the repository, in src/ and target/. -->

  <properties>
    <!-- The Vector API incubates. -->
    <javac.lint>all,-incubating</javac.lint>
    <test.jvm>-Xmx1g -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED</test.jvm>
    <skipOtherKernels>false</skipOtherKernels>
    <!-- The root project checks the format of these sources. -->
    <spotless.skip>true</spotless.skip>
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

  <build>
    <sourceDirectory>../src/main/java</sourceDirectory>
    <testSourceDirectory>../src/test/java</testSourceDirectory>
    <directory>../target</directory>
    <outputDirectory>../target/classes</outputDirectory>
    <testOutputDirectory>../target/test-classes</testOutputDirectory>
    <testResources>
      <testResource>
        <directory>../src/test/resources</directory>
      </testResource>
    </testResources>
    <resources>
      <resource>
        <directory>../src/main/resources</directory>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>org/gapwise</targetPath>
        <includes>
          <include>lucene-plugin.properties</include>
        </includes>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../src/main/lucene10</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <!-- Were module-info to require the Vector API, javac would warn every modular
                 application of it. At run time KernelSelector adds the same edge. -->
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-reads=org.gapwise=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <!-- The jar's classes, but for the vector kernels, are for Java 17. Newer ones would
                 stop Lucene 9 from loading any format there; these can say that the jar is wrong. -->
            <id>java-17</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>17</release>
              <!-- The first compilation has checked these sources. -->
              <failOnWarning>false</failOnWarning>
              <excludes>
                <exclude>**/Vector*.java</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Premain-Class>org.gapwise.agent.Agent</Premain-Class>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
          <workingDirectory>${project.basedir}/..</workingDirectory>
          <forkCount>2</forkCount>
          <argLine>${test.jvm} --add-modules jdk.incubator.vector</argLine>
          <systemPropertyVariables>
            <gapwise.version>${project.version}</gapwise.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <!-- A JVM picks one set of kernels, so the others need JVMs of their own. -->
            <id>narrow-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <skip>${skipOtherKernels}</skip>
              <test>KernelsTest,CodesPropertyTest,ReferenceIndexTest</test>
              <argLine>${test.jvm} --add-modules jdk.incubator.vector -XX:MaxVectorSize=32</argLine>
              <reportNameSuffix>narrow</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>no-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <skip>${skipOtherKernels}</skip>
              <test>KernelsTest,CodesPropertyTest,ReferenceIndexTest,DuelTest,CorruptionTest</test>
              <argLine>${test.jvm}</argLine>
              <reportNameSuffix>scalar</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>one-test</id>
      <activation>
        <property>
          <name>test</name>
        </property>
      </activation>
      <properties>
        <skipOtherKernels>true</skipOtherKernels>
      </properties>
    </profile>
    <profile>
      <id>tests-not-built</id>
      <activation>
        <property>
          <name>maven.test.skip</name>
        </property>
      </activation>
      <properties>
        <skipOtherKernels>true</skipOtherKernels>
      </properties>
    </profile>
    <profile>
      <!-- Runs one Jazzer target; see docs/testing.md. -->
      <id>fuzz</id>
      <properties>
        <exec.skip>false</exec.skip>
        <fuzz.target>BlockFuzzer</fuzz.target>
        <fuzz.seconds>120</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <configuration>
              <executable>java</executable>
              <classpathScope>test</classpathScope>
              <!-- Inputs that reach new code are kept in the working directory. -->
              <workingDirectory>${project.build.directory}/fuzz/${fuzz.target}</workingDirectory>
              <arguments>
                <argument>-Xmx256m</argument>
                <argument>--add-modules=jdk.incubator.vector</argument>
                <argument>-cp</argument>
                <classpath/>
                <argument>com.code_intelligence.jazzer.Jazzer</argument>
                <argument>--target_class=org.gapwise.damage.${fuzz.target}</argument>
                <argument>--instrumentation_includes=org.gapwise.**</argument>
                <argument>-max_total_time=${fuzz.seconds}</argument>
                <argument>-timeout=20</argument>
                <argument>-rss_limit_mb=1500</argument>
                <argument>-max_len=256</argument>
                <argument>.</argument>
              </arguments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
