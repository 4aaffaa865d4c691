<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.unbound</groupId>
    <artifactId>unbound-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>unbound-core</artifactId>
  <name>Unbound core</name>
  <description>Names, binders, patterns and the operations on them.</description>

  <properties>
    <!-- The terms of DepthTest then die young, which is what keeps it quick. -->
    <argLine>-XX:+UseSerialGC -Xms3g -Xmx3g -Xmn2g</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.unbound</groupId>
      <artifactId>unbound-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pcollections</groupId>
      <artifactId>pcollections</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>dev.unbound</groupId>
                  <artifactId>unbound-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!--
      Mutation testing, outside CI. The report is target/pit-reports/index.html.
        mvn -Dquick -Ppit -pl unbound-core -am package -Dtest=None
      Add -DtargetClasses='*.Closer*' for one class.
    -->
    <profile>
      <id>pit</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <!-- Every surviving mutant runs all the tests that cover it, so only quick ones serve. -->
              <excludedTestClasses>
                <param>dev.unbound.DepthTest</param>
                <param>dev.unbound.MemoryTest</param>
                <param>dev.unbound.LawsTest</param>
                <param>dev.unbound.ThreadsTest</param>
              </excludedTestClasses>
              <excludedGroups>
                <param>slow</param>
              </excludedGroups>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
                <jvmArg>-Xmx512m</jvmArg>
                <jvmArg>-Djqwik.database=</jvmArg>
              </jvmArgs>
              <outputFormats>
                <format>HTML</format>
                <format>CSV</format>
              </outputFormats>
              <threads>2</threads>
              <timeoutConstant>2000</timeoutConstant>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
