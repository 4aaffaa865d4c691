<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.unbound</groupId>
    <artifactId>unbound-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>unbound-bom</artifactId>
  <packaging>pom</packaging>
  <name>Unbound BOM</name>
  <description>Keeps the versions of Unbound's artifacts in step.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.unbound</groupId>
        <artifactId>unbound-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.unbound</groupId>
        <artifactId>unbound-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.unbound</groupId>
        <artifactId>unbound-jqwik</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.unbound</groupId>
        <artifactId>unbound-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- Drops the parent, whose versions of JUnit, Guava and Jackson are not for users. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>keep</dependencyManagement>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
