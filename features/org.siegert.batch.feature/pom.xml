<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.siegert</groupId>
    <artifactId>siegert</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.siegert.batch.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <build>
    <plugins>
      <plugin>
        <!-- The examples go into the products, less any results that lie beside them. -->
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/examples</outputDirectory>
              <resources>
                <resource>
                  <directory>../../examples</directory>
                  <excludes><exclude>**/*.results/**</exclude></excludes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
