<?xml version="1.0" encoding="UTF-8"?>
<!-- mvn package -Dheartwood=THE_FOLDER_THAT_HOLDS_heartwood-api.jar -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>doors</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>heartwood-api</artifactId>
      <version>1</version>
      <scope>system</scope>
      <systemPath>${heartwood}/heartwood-api.jar</systemPath>
    </dependency>
    <!-- Only to compile against. SWT's API is the same on every system, and Heartwood brings the right one. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
      <version>3.132.0</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>doors</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <!-- A bundle's version has no hyphen, so this makes 1.1.0.SNAPSHOT of 1.1.0-SNAPSHOT. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution><goals><goal>parse-version</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>com.example.doors;singleton:=true</Bundle-SymbolicName>
              <Bundle-Name>Wooden doors (illustrative)</Bundle-Name>
              <Bundle-Version>${parsedVersion.osgiVersion}</Bundle-Version>
              <Require-Bundle>org.heartwood.core;bundle-version="1.1.0",org.eclipse.swt</Require-Bundle>
              <Import-Package>org.heartwood.ui.api;version="[1.1,2)"</Import-Package>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
