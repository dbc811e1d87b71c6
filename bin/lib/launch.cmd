@echo off
rem Runs the program named first from an unpacked archive, or from a checkout, where it builds the jar first.
setlocal
for %%I in ("%~dp0..\..") do set "PD_HOME=%%~fI"
set "PD_JAVA=%PD_HOME%\runtime\bin\java.exe"
set PD_MAIN=--enable-native-access=io.patterndocs -m io.patterndocs/io.patterndocs.cli.Main
if exist "%PD_JAVA%" goto start

set "PD_JAVA=java"
if defined JAVA_HOME set "PD_JAVA=%JAVA_HOME%\bin\java.exe"
set "PD_JAR=%PD_HOME%\lib\patterndocs.jar"
if exist "%PD_JAR%" goto run

set "PD_JAR=%PD_HOME%\target\launcher\build\patterndocs.jar"
if not exist "%PD_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:PD_JAR).LastWriteTime; Set-Location -LiteralPath $env:PD_HOME; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, templates -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building patterndocs, which is needed once after its sources change... 1>&2
if exist "%PD_HOME%\target\launcher\build" rmdir /s /q "%PD_HOME%\target\launcher\build"
call mvn --batch-mode --quiet -Dlauncher -P-checks -f "%PD_HOME%\pom.xml" package 1>&2
if errorlevel 1 exit /b 1

:run
set PD_MAIN=-jar "%PD_JAR%"

:start
rem Java refuses two collectors, or a first heap size above the largest, so the user's options replace ours.
set "PD_MEMORY=-XX:+UseSerialGC -Xms192m -Xmn96m"
for %%V in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS PATTERNDOCS_JAVA_OPTS) do if defined %%V set "PD_MEMORY="
"%PD_JAVA%" %PD_MEMORY% -XX:-UsePerfData -XX:TieredStopAtLevel=1 %PATTERNDOCS_JAVA_OPTS% %PD_MAIN% %*
exit /b %errorlevel%
