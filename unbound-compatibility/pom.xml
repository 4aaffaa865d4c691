<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.unbound</groupId>
    <artifactId>unbound-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>unbound-compatibility</artifactId>
  <name>Unbound compatibility tests</name>
  <description>Builds each release from the git history, and holds this version to it.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <japicmp.version>0.27.0</japicmp.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.unbound</groupId>
      <artifactId>unbound-core</artifactId>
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
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>${japicmp.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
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
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.unbound</groupId>
              <artifactId>unbound-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests load many copies of the library, and run each briefly. -->
          <argLine>${argLine} -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m</argLine>
          <!-- A release is built by the same Maven, with the same settings. -->
          <systemPropertyVariables>
            <unbound.version>${project.version}</unbound.version>
            <unbound.maven.home>${maven.home}</unbound.maven.home>
            <unbound.maven.repository>${settings.localRepository}</unbound.maven.repository>
            <unbound.maven.network>offline=${session.request.offline}</unbound.maven.network>
            <unbound.maven.settings>${session.request.userSettingsFile.path}</unbound.maven.settings>
            <unbound.maven.global-settings>${session.request.globalSettingsFile.path}</unbound.maven.global-settings>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
