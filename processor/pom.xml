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

  <artifactId>sojourn-processor</artifactId>
  <name>Sojourn processor</name>
  <description>The annotation processor that checks a model and writes its simulator.</description>

  <properties>
    <module.name>dev.sojourn.processor</module.name>
    <!-- AutoService claims no annotation, which javac would warn about. -->
    <lint.module>,-processing</lint.module>
    <!-- Left unclaimed, our annotations would fail a user's build under -Xlint:all -Werror. -->
    <errorprone.module>-Xep:DoNotClaimAnnotations:OFF</errorprone.module>
    <!-- The tests mostly run javac, too briefly for C2 to pay. Compile Testing reaches into it. -->
    <test.jvm.module>
      -XX:TieredStopAtLevel=1
      --add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED
      --add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED
      --add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED
      --add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED
      --add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED
      --add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED
    </test.jvm.module>
    <test.forks>2</test.forks>
    <sojourn.jar>${project.build.directory}/sojourn.jar</sojourn.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sojourn</groupId>
      <artifactId>sojourn-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sojourn</groupId>
      <artifactId>sojourn-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
      <version>0.23.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <version>${auto-service.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.testing.compile</groupId>
      <artifactId>compile-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.46.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <version>1.18.42</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.auto.service</groupId>
              <artifactId>auto-service</artifactId>
              <version>${auto-service.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Shading replaces this jar, so a second build must not take it for up to date. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <relocations>
            <relocation>
              <pattern>com.palantir.javapoet.</pattern>
              <shadedPattern>dev.sojourn.internal.shaded.javapoet.</shadedPattern>
            </relocation>
            <relocation>
              <pattern>com.google.auto.service.</pattern>
              <shadedPattern>dev.sojourn.internal.shaded.autoservice.</shadedPattern>
            </relocation>
          </relocations>
          <filters>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>module-info.class</exclude>
                <exclude>META-INF/MANIFEST.MF</exclude>
                <exclude>META-INF/*.SF</exclude>
                <exclude>META-INF/*.DSA</exclude>
                <exclude>META-INF/*.RSA</exclude>
                <exclude>META-INF/maven/**</exclude>
                <exclude>META-INF/versions/**</exclude>
                <exclude>META-INF/services/com.fasterxml.*</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
        <executions>
          <!-- Runs first, while the module's own jar is still unshaded. -->
          <execution>
            <id>sojourn-jar</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${sojourn.jar}</outputFile>
              <!-- sojourn-runtime holds these already. -->
              <artifactSet>
                <excludes>
                  <exclude>dev.sojourn:sojourn-kernel</exclude>
                  <exclude>dev.sojourn:sojourn-data</exclude>
                  <exclude>dev.sojourn:sojourn-analysis</exclude>
                  <exclude>dev.sojourn:sojourn-experiment</exclude>
                </excludes>
              </artifactSet>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations combine.children="append">
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.commons.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jspecify.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.jspecify.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.jackson.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.jackson.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>de.siegmar.fastcsv.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.fastcsv.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.dhatim.fastexcel.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.fastexcel.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.aalto.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.aalto.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.stax2.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.stax2.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.objectweb.asm.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.asm.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli.</pattern>
                  <shadedPattern>dev.sojourn.internal.shaded.picocli.</shadedPattern>
                </relocation>
              </relocations>
              <filters combine.children="append">
                <!-- A workbook needs only the reader of zip archives. -->
                <filter>
                  <artifact>org.apache.commons:commons-compress</artifact>
                  <includes>
                    <include>**/compress/*.class</include>
                    <include>**/archivers/*.class</include>
                    <include>**/archivers/zip/**</include>
                    <include>**/compressors/*.class</include>
                    <include>**/compressors/bzip2/**</include>
                    <include>**/compressors/deflate64/**</include>
                    <include>**/compressors/lzw/**</include>
                    <include>**/utils/**</include>
                    <include>META-INF/*.txt</include>
                  </includes>
                </filter>
                <!-- The XML parser must not become that of the user's own code. -->
                <filter>
                  <artifact>com.fasterxml:aalto-xml</artifact>
                  <excludes>
                    <exclude>META-INF/services/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.webjars.npm:uplot</artifact>
                  <includes>
                    <include>**/*.min.*</include>
                    <include>**/LICENSE</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>dev.sojourn:sojourn-runtime</artifact>
                  <excludes>
                    <exclude>META-INF/LICENSE</exclude>
                    <exclude>META-INF/NOTICE</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>dev.sojourn:sojourn-cli</artifact>
                  <excludes>
                    <exclude>META-INF/LICENSE</exclude>
                    <exclude>META-INF/NOTICE</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.sojourn.processor.launch.Launcher</mainClass>
                  <manifestEntries>
                    <Automatic-Module-Name>dev.sojourn</Automatic-Module-Name>
                    <Implementation-Title>Sojourn</Implementation-Title>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <!-- Each library's own licence and notice follow ours. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
          <!-- Processors share one class loader, and another may bring a different JavaPoet. -->
          <execution>
            <id>published-jar</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <includes>
                  <include>com.palantir.javapoet:javapoet</include>
                  <include>com.google.auto.service:auto-service-annotations</include>
                </includes>
              </artifactSet>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm}</argLine>
          <!-- These tests only wait for other JVMs. Three at once leave no core idle at the end. -->
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.classes.default = concurrent
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 3
              junit.jupiter.execution.parallel.config.fixed.max-pool-size = 3
            </configurationParameters>
          </properties>
          <!-- The tests were compiled against these classes, not the relocated ones. -->
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <sojourn.root>${sojourn.root}</sojourn.root>
            <sojourn.jar>${sojourn.jar}</sojourn.jar>
            <sojourn.version>${project.version}</sojourn.version>
            <maven.home>${maven.home}</maven.home>
            <maven.cache>${settings.localRepository}</maven.cache>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
