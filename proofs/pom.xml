<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wavecert</groupId>
    <artifactId>wavecert-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>wavecert-proofs</artifactId>
  <description>Tests that need both the search and the checker: honest proofs, and forgeries of them.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wavecert</groupId>
      <artifactId>wavecert-jobs</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wavecert</groupId>
      <artifactId>wavecert-certificates</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wavecert</groupId>
      <artifactId>wavecert-checks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wavecert</groupId>
      <artifactId>wavecert-theories</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The oracles that the core's own tests have. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.wavecert</groupId>
          <artifactId>wavecert-checks</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
