<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own, to copy. It needs Carnet's 'mvn install' first: see docs/install.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>trading-client</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <carnet.version>0.1.0</carnet.version>
    <!-- Aeron needs these in every JVM that uses the client. -->
    <opens>--add-opens java.base/jdk.internal.misc=ALL-UNNAMED --add-opens java.base/java.util.zip=ALL-UNNAMED</opens>
  </properties>

  <dependencies>
    <!-- The client. -->
    <dependency>
      <groupId>dev.carnet</groupId>
      <artifactId>hw-bridge</artifactId>
      <version>${carnet.version}</version>
    </dependency>
    <!-- The JUnit extension. -->
    <dependency>
      <groupId>dev.carnet</groupId>
      <artifactId>control-plane</artifactId>
      <version>${carnet.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <argLine>${opens}</argLine>
        </configuration>
      </plugin>
      <!-- mvn -q compile exec:exec -Dcall='CHANNEL FIRM SYMBOL QUANTITY PRICE' -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <commandlineArgs>${opens} -classpath %classpath org.example.trading.Main ${call}</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
