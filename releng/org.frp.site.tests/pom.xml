<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.frp</groupId>
    <artifactId>org.frp.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.frp.site.tests</artifactId>
  <packaging>eclipse-repository</packaging>

  <description>Installs the update site, and nothing else, into a Platform that has nothing of FRP.</description>

  <dependencies>
    <dependency>
      <groupId>org.frp</groupId><artifactId>org.frp.site</artifactId><version>${project.version}</version><type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <destination>${project.build.directory}/platform</destination>
          <profile>DefaultProfile</profile>
          <roaming>true</roaming>
        </configuration>
        <executions>
          <execution>
            <id>install-platform</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}target/repository</repositories>
              <installIUs>org.frp.plain.platform</installIUs>
            </configuration>
          </execution>
          <execution>
            <id>install-from-site</id>
            <phase>integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}../org.frp.site/target/repository</repositories>
              <installIUs>org.frp.feature.feature.group,org.frp.sirius.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
