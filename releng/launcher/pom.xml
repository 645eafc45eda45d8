<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heartwood</groupId>
    <artifactId>heartwood-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>launcher</artifactId>
  <description>The plain jars at the product's root: heartwood.jar starts it, and plug-ins compile against heartwood-api.jar, which has its Javadoc beside it.</description>

  <profiles>
    <profile>
      <!-- The API's classes and Javadoc are for the packaged product, and their bundles may not be compiled yet. -->
      <id>fast</id>
      <properties>
        <maven.resources.skip>true</maven.resources.skip>
        <maven.antrun.skip>true</maven.antrun.skip>
      </properties>
    </profile>
  </profiles>

  <build>
    <finalName>heartwood</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <release>17</release>
          <failOnWarning>true</failOnWarning>
          <compilerArgs><arg>-Xlint:all</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/api</outputDirectory>
              <resources>
                <!-- The packages that are exported with a version. ApiTest compares this list with the manifests. -->
                <resource>
                  <directory>${checkout}/bundles/org.heartwood.quantity/target/classes</directory>
                  <includes><include>org/heartwood/quantity/*</include></includes>
                </resource>
                <resource>
                  <directory>${checkout}/bundles/org.heartwood.core/target/classes</directory>
                  <includes>
                    <include>org/heartwood/core/*</include>
                    <include>org/heartwood/core/assessment/*</include>
                    <include>org/heartwood/core/factor/*</include>
                    <include>org/heartwood/core/impact/*</include>
                    <include>org/heartwood/core/library/*</include>
                    <include>org/heartwood/core/result/*</include>
                    <include>org/heartwood/core/standard/*</include>
                    <include>org/heartwood/core/study/*</include>
                    <include>org/heartwood/core/text/*</include>
                  </includes>
                </resource>
                <resource>
                  <directory>${checkout}/bundles/org.heartwood.report/target/classes</directory>
                  <includes><include>org/heartwood/report/document/*</include></includes>
                </resource>
                <resource>
                  <directory>${checkout}/bundles/org.heartwood.ui/target/classes</directory>
                  <includes><include>org/heartwood/ui/api/*</include></includes>
                </resource>
                <resource>
                  <directory>${checkout}/bundles/org.heartwood.cli/target/classes</directory>
                  <includes><include>org/heartwood/cli/api/*</include></includes>
                </resource>
                <resource><directory>${checkout}/bundles/org.heartwood.cli/schema</directory><targetPath>schema</targetPath></resource>
                <resource><directory>${checkout}/bundles/org.heartwood.ui/schema</directory><targetPath>schema</targetPath></resource>
                <resource><directory>${checkout}/bundles/org.heartwood.core/schema</directory><targetPath>schema</targetPath></resource>
                <resource><directory>${checkout}/bundles/org.heartwood.report/schema</directory><targetPath>schema</targetPath></resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Hides what is @Internal, and writes the Javadoc of each source whose class has been copied above. maven-javadoc-plugin cannot take other modules' classes as they are. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java sourcefile="${basedir}/src/build/java/HideInternals.java" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg file="${project.build.directory}/api"/>
                </java>
                <copy todir="${project.build.directory}/api-sources" encoding="UTF-8">
                  <fileset dir="${checkout}/bundles" includes="*/src/**/*.java">
                    <present targetdir="${project.build.directory}/api">
                      <regexpmapper from="^[^/]+/src/(.+)\.java$" to="\1.class" handledirsep="true"/>
                    </present>
                  </fileset>
                  <regexpmapper from="^[^/]+/src/(.+)$" to="\1" handledirsep="true"/>
                  <!-- Javadoc leaves out what is deprecated. Its tag @hidden would not reach the accessor of a record's component. -->
                  <filterchain><replacestring from="@Internal" to="@Deprecated"/></filterchain>
                </copy>
                <javadoc destdir="${project.build.directory}/javadoc" windowtitle="Heartwood API" doctitle="Heartwood API" access="protected"
                    encoding="UTF-8" docencoding="UTF-8" locale="en" failonerror="true" useexternalfile="true" noqualifier="java.*" nodeprecated="true">
                  <fileset dir="${project.build.directory}/api-sources"/>
                  <classpath>
                    <dirset dir="${checkout}/bundles" includes="*/target/classes"/>
                    <path refid="maven.plugin.classpath"/>
                  </classpath>
                  <arg line="-quiet -notimestamp -Xdoclint:reference -J-XX:TieredStopAtLevel=1"/>
                </javadoc>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency><groupId>org.ow2.asm</groupId><artifactId>asm-tree</artifactId><version>9.9.1</version></dependency>
          <!-- What the API's sources import. -->
          <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version></dependency>
          <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
          <dependency><groupId>org.apache.commons</groupId><artifactId>commons-text</artifactId><version>1.15.0</version></dependency>
          <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.20.0</version></dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId><version>3.132.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <archive><manifest><mainClass>org.heartwood.launcher.Main</mainClass></manifest></archive>
            </configuration>
          </execution>
          <execution>
            <id>api</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>api</classifier>
              <archive><addMavenDescriptor>false</addMavenDescriptor></archive>
              <classesDirectory>${project.build.directory}/api</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>javadoc</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>api-javadoc</classifier>
              <archive><addMavenDescriptor>false</addMavenDescriptor></archive>
              <classesDirectory>${project.build.directory}/javadoc</classesDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
