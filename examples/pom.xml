<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sojourn</groupId>
    <artifactId>sojourn-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sojourn-examples</artifactId>
  <packaging>pom</packaging>
  <name>Sojourn examples</name>
  <description>Settings for the modules that are compiled with Sojourn's processor.</description>

  <modules>
    <module>models</module>
    <module>conformance</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <!-- No processor claims JSpecify's annotations, which javac would warn about. -->
    <lint.module>,-processing</lint.module>
    <!-- Sojourn fills in these fields, and those of these classes, after construction. -->
    <filled.fields>dev.sojourn.Queue,dev.sojourn.Service,dev.sojourn.Route,dev.sojourn.Part</filled.fields>
    <filled.classes>dev.sojourn.Model,dev.sojourn.Queue,dev.sojourn.Service</filled.classes>
    <errorprone.module>-XepOpt:NullAway:ExcludedFieldAnnotations=${filled.fields} -XepOpt:NullAway:ExternalInitAnnotations=${filled.classes} -XepOpt:NullAway:CustomInitializerAnnotations=dev.sojourn.OnStart</errorprone.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sojourn</groupId>
      <artifactId>sojourn-cli</artifactId>
    </dependency>
    <!-- The processor path alone would not make Maven build the processor first. -->
    <dependency>
      <groupId>dev.sojourn</groupId>
      <artifactId>sojourn-processor</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.sojourn</groupId>
              <artifactId>sojourn-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
