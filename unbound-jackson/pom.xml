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

  <dependencies>
    <dependency>
      <groupId>dev.unbound</groupId>
      <artifactId>unbound-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
