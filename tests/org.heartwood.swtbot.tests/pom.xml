<?xml version="1.0" encoding="UTF-8"?>
<!-- Built only under the swtbot profile, because SWTBot is published only as a p2 site. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heartwood</groupId>
    <artifactId>tests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.heartwood.swtbot.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <repositories>
    <repository>
      <id>swtbot</id>
      <layout>p2</layout>
      <url>${swtbot.repository}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- As addresses, because Tycho reads only the first of several files. -->
          <target combine.self="override">
            <uri>${project.baseUri}../../releng/platform/heartwood.target</uri>
            <uri>${project.baseUri}../../releng/platform/swtbot.target</uri>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
