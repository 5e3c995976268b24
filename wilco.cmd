@echo off
rem Runs Wilco from its archive or from a checkout. A checkout is built if it has not been yet.
setlocal
set "jars=%~dp0"
rem Only the neural recipe needs PyTorch, so only it has that fetched.
if not defined WILCO_TORCH set "WILCO_TORCH=%~dp0neural-trainer\target\torch"
set "profile="
if /i "%~1"=="train" for %%a in (%*) do if /i "%%~a"=="neural" set "profile=-Ptorch"
if exist "%jars%wilco-cli.jar" goto run

set "jars=%~dp0cli\target\"
if exist "%jars%built" if not defined profile goto run
if exist "%jars%built" if exist "%WILCO_TORCH%" goto run
echo Building Wilco... 1>&2
pushd "%~dp0"
call mvn -B -q -Dmaven.test.skip %profile% -pl cli -am package <nul 1>&2
if errorlevel 1 exit /b 2
popd
type nul >"%jars%built"

:run
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if defined profile goto train
rem With few young objects, the pauses of a busy server are short.
set "young="
if /i "%~1"=="serve" set "young=-Xmn16m"
"%java%" -XX:+UseSerialGC -XX:-UsePerfData %young% %WILCO_JAVA_OPTS% -jar "%jars%wilco-cli.jar" %*
exit /b %errorlevel%

:train
"%java%" -XX:+UseSerialGC --add-exports java.base/jdk.internal.module=ALL-UNNAMED %WILCO_JAVA_OPTS% ^
  -cp "%jars%wilco-cli.jar;%WILCO_TORCH%\*" org.wilco.cli.Wilco %*
exit /b %errorlevel%
