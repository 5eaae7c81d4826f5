<?xml version="1.0" encoding="UTF-8"?>
<!-- Like GeoServer's own extensions, this is unpacked straight into WEB-INF/lib, so no name in it may clash. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>geoserver</id>
  <formats>
    <format>zip</format>
    <!-- compose.yaml mounts the page from this. -->
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <!-- The planning page, from the same places as page/PageFiles serves it. The user moves it to the data directory. -->
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}/org/sweepguard/page</directory>
      <outputDirectory>www/sweepguard</outputDirectory>
      <excludes>
        <exclude>*.class</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.outputDirectory}/org/sweepguard/map</directory>
      <outputDirectory>www/sweepguard</outputDirectory>
      <includes>
        <include>*.css</include>
        <include>*.js</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/leaflet</directory>
      <outputDirectory>www/sweepguard</outputDirectory>
      <includes>
        <include>leaflet.*</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-plugin.jar</source>
    </file>
    <file>
      <source>src/main/release/sweepguard-README.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>LICENSE</source>
      <outputDirectory>licenses</outputDirectory>
      <destName>sweepguard-LICENSE.txt</destName>
    </file>
    <file>
      <source>${project.build.directory}/leaflet/LICENSE</source>
      <outputDirectory>www/sweepguard</outputDirectory>
      <destName>leaflet-LICENSE.txt</destName>
    </file>
  </files>
</assembly>
