@echo off
rem Starts Fleetlife, or runs one of its commands: try "fleetlife help".
rem Java comes from JAVA_HOME or the PATH, and its options from JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\app\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
