<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blockline</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.blockline.model</artifactId>
  <description>Networks, orderings, partitions and what every stage is given</description>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- More threads than any limit in the tests, whatever the machine. -->
          <systemPropertyVariables>
            <java.util.concurrent.ForkJoinPool.common.parallelism>8</java.util.concurrent.ForkJoinPool.common.parallelism>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
