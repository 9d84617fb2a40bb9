<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blockline</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.blockline.loader.xlsx</artifactId>
  <description>Loader for Excel workbooks</description>
  <dependencies>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.loader.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.loader.support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.19.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
