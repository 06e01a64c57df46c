<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.frp</groupId>
    <artifactId>org.frp.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.frp.lang.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <!-- The examples wizard copies the examples out of the plug-in, and Help shows the manual. -->
    <resources>
      <resource>
        <directory>../examples</directory>
        <targetPath>examples</targetPath>
      </resource>
      <resource>
        <directory>../docs</directory>
        <targetPath>docs</targetPath>
      </resource>
    </resources>
  </build>
</project>
