<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heartwood</groupId>
    <artifactId>tests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.heartwood.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <!-- The optimising compiler would take a core from the other tests. -->
    <compilers>-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m</compilers>
  </properties>
</project>
