<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.siegert</groupId>
    <artifactId>siegert</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <!-- SWTChart's jar on Maven Central needs Java 21. Its sources compile unchanged for 17. -->
  <artifactId>org.eclipse.swtchart</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.swtchart</groupId>
                  <artifactId>org.eclipse.swtchart</artifactId>
                  <version>1.1.0</version>
                  <classifier>sources</classifier>
                </artifactItem>
              </artifactItems>
              <includes>org/**</includes>
              <outputDirectory>${project.build.directory}/sources</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <failOnWarning>false</failOnWarning>
          <compilerArgs combine.self="override"><arg>-nowarn</arg></compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
