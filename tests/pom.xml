<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heartwood</groupId>
    <artifactId>heartwood-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.heartwood.tests</module>
    <module>org.heartwood.ui.tests</module>
    <module>org.heartwood.product.tests</module>
  </modules>

  <properties>
    <side-by-side>false</side-by-side>
    <compilers>-XX:+TieredCompilation</compilers>
  </properties>

  <profiles>
    <profile>
      <!-- No other suite runs meanwhile, so this one may have both cores. -->
      <id>fast</id>
      <properties>
        <side-by-side>true</side-by-side>
      </properties>
    </profile>
    <profile>
      <!-- Tests the bundles that releng/build has packaged, and does not compile them again. -->
      <id>built</id>
      <repositories>
        <repository>
          <id>built</id>
          <layout>p2</layout>
          <url>${project.baseUri}../../releng/product/target/repository</url>
        </repository>
      </repositories>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The whole product, so that its plug-ins and fragments come along. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.heartwood.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <forkedProcessTimeoutInSeconds>1080</forkedProcessTimeoutInSeconds>
          <argLine>-Duser.language=en -Dfile.encoding=UTF-8 -XX:+UseParallelGC ${compilers}</argLine>
          <product>org.heartwood.app.product</product>
          <trimStackTrace>true</trimStackTrace>
          <systemProperties>
            <checkout>${checkout}</checkout>
            <heartwood.examples>${checkout}/examples</heartwood.examples>
            <fuzz>${fuzz}</fuzz>
            <seeds>${seeds}</seeds>
            <junit.jupiter.execution.parallel.enabled>${side-by-side}</junit.jupiter.execution.parallel.enabled>
          </systemProperties>
          <environmentVariables>
            <HEARTWOOD_HOME>${project.build.directory}/home</HEARTWOOD_HOME>
          </environmentVariables>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
