<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.carnet</groupId>
    <artifactId>carnet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dist</artifactId>
  <description>The archive that runs Carnet with only a Java runtime.</description>

  <properties>
    <carnet.call>-XX:TieredStopAtLevel=1 ${carnet.opens} -classpath %classpath dev.carnet.cli.Carnet</carnet.call>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <!-- First, so that the assembly counts what both need as this one's. -->
    <dependency>
      <groupId>dev.carnet</groupId>
      <artifactId>control-plane</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.carnet</groupId>
      <artifactId>bench</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>completion</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${carnet.call} completion</commandlineArgs>
              <outputFile>${project.build.directory}/share/completion/carnet</outputFile>
            </configuration>
          </execution>
          <execution>
            <id>fix-4.2</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${carnet.call} fix-dictionary 4.2</commandlineArgs>
              <outputFile>${project.build.directory}/share/fix/FIX42.xml</outputFile>
            </configuration>
          </execution>
          <execution>
            <id>fix-4.4</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${carnet.call} fix-dictionary 4.4</commandlineArgs>
              <outputFile>${project.build.directory}/share/fix/FIX44.xml</outputFile>
            </configuration>
          </execution>
          <!-- ArchiveIT holds the list of licences against this. -->
          <execution>
            <id>libraries</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>echo</executable>
              <commandlineArgs>%classpath</commandlineArgs>
              <outputFile>${project.build.directory}/libraries</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <descriptors>
            <descriptor>src/assembly.xml</descriptor>
          </descriptors>
          <finalName>carnet-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
          <!-- Unpacked by root, the files would otherwise belong to whoever has the builder's id. -->
          <overrideUid>0</overrideUid>
          <overrideGid>0</overrideGid>
          <overrideUserName>root</overrideUserName>
          <overrideGroupName>root</overrideGroupName>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <carnet.version>${project.version}</carnet.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
