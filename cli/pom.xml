<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wavecert</groupId>
    <artifactId>wavecert-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>wavecert-cli</artifactId>
  <description>The wavecert command.</description>

  <dependencies>
    <dependency>
      <groupId>org.wavecert</groupId>
      <artifactId>wavecert-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
      <!-- Progress draws at a fixed width, so it never needs JLine's native code. -->
      <exclusions>
        <exclusion>
          <groupId>org.jline</groupId>
          <artifactId>jline-native</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/wavecert.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/versions/*/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
                <!-- It would take the place of the Apache licence. A copy is in META-INF/licences. -->
                <filter>
                  <artifact>de.siegmar:fastcsv</artifact>
                  <excludes>
                    <exclude>META-INF/LICENSE</exclude>
                  </excludes>
                </filter>
                <!-- Only what Page copies into a report. -->
                <filter>
                  <artifact>org.webjars.npm:katex</artifact>
                  <includes>
                    <include>**/katex/*/LICENSE</include>
                    <include>**/dist/katex.min.css</include>
                    <include>**/dist/katex.min.js</include>
                    <include>**/fonts/KaTeX_Main-Regular.woff2</include>
                    <include>**/fonts/KaTeX_Main-Bold.woff2</include>
                    <include>**/fonts/KaTeX_Main-Italic.woff2</include>
                    <include>**/fonts/KaTeX_Math-Italic.woff2</include>
                    <include>**/fonts/KaTeX_AMS-Regular.woff2</include>
                    <include>**/fonts/KaTeX_Caligraphic-Regular.woff2</include>
                    <include>**/fonts/KaTeX_Math-BoldItalic.woff2</include>
                    <include>**/fonts/KaTeX_SansSerif-Regular.woff2</include>
                    <include>**/fonts/KaTeX_Size1-Regular.woff2</include>
                    <include>**/fonts/KaTeX_Size2-Regular.woff2</include>
                    <include>**/fonts/KaTeX_Size3-Regular.woff2</include>
                    <include>**/fonts/KaTeX_Size4-Regular.woff2</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.wavecert.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
