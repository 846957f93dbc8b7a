<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sojourn</groupId>
    <artifactId>sojourn-examples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sojourn-models</artifactId>
  <name>Sojourn example models</name>
  <description>Example models.</description>

  <properties>
    <module.name>dev.sojourn.examples</module.name>
  </properties>
</project>
