@echo off
rem Runs Wilco from its archive or from a checkout. A checkout is built if it has not been yet.
setlocal
set "jars=%~dp0"
if exist "%jars%wilco-cli.jar" goto run

set "jars=%~dp0cli\target\"
if exist "%jars%built" goto run
echo Building Wilco... 1>&2
pushd "%~dp0"
call mvn -B -q -Dmaven.test.skip -pl cli -am package <nul 1>&2
if errorlevel 1 exit /b 2
popd
type nul >"%jars%built"

:run
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -XX:-UsePerfData %WILCO_JAVA_OPTS% -jar "%jars%wilco-cli.jar" %*
exit /b %errorlevel%
