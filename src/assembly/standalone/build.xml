<?xml version="1.0" encoding="UTF-8"?>
<!-- Links patterndocs into a trimmed copy of the JDK that runs Maven, prepares its start-up archive, and packs it. -->
<project name="standalone" default="archive">
  <property name="work" location="${project.build.directory}/standalone"/>
  <property name="runtime" location="${work}/runtime"/>

  <macrodef name="run">
    <attribute name="tool"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="@{tool}" dir="${work}" failonerror="true">
        <env key="PATTERNDOCS_CACHE" file="${work}/cache"/>
        <env key="LC_ALL" value="C.UTF-8"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <target name="module">
    <delete dir="${work}"/>
    <unzip src="${project.build.directory}/patterndocs.jar" dest="${work}/module">
      <patternset excludes="META-INF/versions/**"/>
    </unzip>
    <run tool="${java.home}/bin/javac">
      <arg line="-nowarn -d module --module-version ${project.version}"/>
      <arg file="src/assembly/standalone/module-info.java"/>
    </run>
    <jar destfile="${work}/module.jar" basedir="${work}/module" compress="false"/>
  </target>

  <!-- Java samples may use all of java.se, and the language switcher takes its names from jdk.localedata. -->
  <target name="link" depends="module">
    <condition property="random" value=",jdk.random" else="">
      <not><javaversion atleast="23"/></not>
    </condition>
    <run tool="${java.home}/bin/jlink">
      <arg line="--module-path module.jar --output runtime --no-header-files --no-man-pages --compress 2"/>
      <arg line="--add-modules io.patterndocs,java.se,jdk.compiler,jdk.zipfs,jdk.localedata${random}"/>
    </run>
  </target>

  <!-- With no file named, the start-up archive goes where the runtime finds it by itself. -->
  <target name="start-up" depends="link">
    <run tool="${runtime}/bin/java">
      <arg line="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes.list"/>
      <arg line="-m io.patterndocs/io.patterndocs.cli.Rehearsal"/>
    </run>
    <run tool="${runtime}/bin/java">
      <arg line="-Xlog:disable -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile=classes.list"/>
      <arg line="-m io.patterndocs/io.patterndocs.cli.Main"/>
    </run>
  </target>

  <target name="archive" depends="start-up">
    <condition property="system" value="windows"><os family="windows"/></condition>
    <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
    <property name="name" value="patterndocs-${project.version}-${system}-${os.arch}"/>
    <tar destfile="${project.build.directory}/${name}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${basedir}" includes="bin/**" prefix="${name}" filemode="755"/>
      <tarfileset dir="${basedir}" prefix="${name}"
                  includes="README*.md CONTRIBUTING.md LICENSE NOTICE.md licenses/* docs/images/* docs/manual/*"/>
      <tarfileset dir="${work}" includes="runtime/bin/** runtime/lib/jspawnhelper" prefix="${name}" filemode="755"/>
      <tarfileset dir="${work}" includes="runtime/**" excludes="runtime/bin/** runtime/lib/jspawnhelper"
                  prefix="${name}"/>
    </tar>
  </target>
</project>
