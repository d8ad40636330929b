@echo off
rem Runs Spate on the Java that lies beside it, as "java -jar spate.jar" does.
setlocal
set "SPATE_JAVA=java"
if defined JAVA_HOME set "SPATE_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "SPATE_JAVA=%~dp0runtime\bin\java.exe"
"%SPATE_JAVA%" -jar "%~dp0spate.jar" %*
exit /b %ERRORLEVEL%
