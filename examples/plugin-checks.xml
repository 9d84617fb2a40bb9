<?xml version="1.0" encoding="UTF-8"?>
<!--
  The template in plugin/ has no parent, so it inherits no checks. This module runs them on the template's sources, and
  makes nothing. It lies above those sources because the formatter looks only below a pom's own folder.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blockline</groupId>
    <artifactId>blockline</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>com.example.ordering.checks</artifactId>
  <description>The project's checks, held against the plug-in template</description>
  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.objective.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.partitioner.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.criterion.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.optimizer.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.contracts</artifactId>
    </dependency>
  </dependencies>
  <build>
    <sourceDirectory>plugin/src/main/java</sourceDirectory>
    <testSourceDirectory>plugin/src/test/java</testSourceDirectory>
    <plugins>
      <!-- The template's own build runs its tests and makes its jar. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <skipTests>true</skipTests>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
