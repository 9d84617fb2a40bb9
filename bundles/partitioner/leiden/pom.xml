<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blockline</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.blockline.partitioner.leiden</artifactId>
  <description>Partitioner leiden</description>
  <dependencies>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.partitioner.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>nl.cwts</groupId>
      <artifactId>networkanalysis</artifactId>
      <version>1.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- The library is no bundle, so what it uses is copied in. -->
          <bnd><![CDATA[
            Bundle-Name: ${project.description}
            Import-Package: org.blockline.*, !*
            -conditionalpackage: nl.cwts.*, it.unimi.*
            -noextraheaders: true
            -noimportjava: true
            -reproducible: true
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
