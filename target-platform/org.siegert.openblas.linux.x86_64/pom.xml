<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.siegert</groupId>
    <artifactId>target-platform</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.siegert.openblas.linux.x86_64</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <openblas.platform>linux-x86_64</openblas.platform>
    <openblas.folder>native</openblas.folder>
    <product.os>linux</product.os>
    <product.ws>gtk</product.ws>
    <product.arch>x86_64</product.arch>
  </properties>
  <build>
    <plugins>
      <plugin><artifactId>maven-dependency-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
