<?xml version="1.0" encoding="UTF-8"?>
<!-- A template for a plug-in. It has no parent, so it builds wherever it is copied. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.ordering</artifactId>
  <version>1.0.0</version>
  <description>An optimizer, an objective, a criterion and a partitioner, as a Blockline plug-in</description>

  <properties>
    <blockline.version>1.1.0</blockline.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- One API bundle for each kind of stage that the plug-in provides. -->
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.objective.api</artifactId>
      <version>${blockline.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.optimizer.api</artifactId>
      <version>${blockline.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.criterion.api</artifactId>
      <version>${blockline.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.partitioner.api</artifactId>
      <version>${blockline.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.4.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- The contract tests, with JUnit 5 and AssertJ. -->
    <dependency>
      <groupId>org.blockline</groupId>
      <artifactId>org.blockline.contracts</artifactId>
      <version>${blockline.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <!-- Makes the jar a bundle: it writes the manifest, and a descriptor for each @Component. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <extensions>true</extensions>
        <configuration>
          <bnd>-noimportjava: true</bnd>
        </configuration>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
