<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.siegert</groupId>
    <artifactId>target-platform</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.siegert.openblas</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <openblas.platform></openblas.platform>
    <openblas.folder>lib</openblas.folder>
  </properties>
  <build>
    <plugins>
      <plugin><artifactId>maven-dependency-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
