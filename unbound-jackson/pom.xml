<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.unbound</groupId>
    <artifactId>unbound-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>unbound-jackson</artifactId>
  <name>Unbound for Jackson</name>
  <description>Stores and sends any @Syntax type as JSON or CBOR.</description>

  <properties>
    <!-- The terms of DepthTest then die young, which is what keeps it quick. -->
    <argLine>-XX:+UseSerialGC -Xms3g -Xmx3g -Xmn2g</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.unbound</groupId>
      <artifactId>unbound-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-cbor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.unbound</groupId>
      <artifactId>unbound-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.unbound</groupId>
      <artifactId>unbound-jqwik</artifactId>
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
</project>
