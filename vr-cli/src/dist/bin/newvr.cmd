@echo off
rem Runs the newvr command from an unpacked release.
setlocal
set "NEWVR_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "NEWVR_JAVA=%JAVA_HOME%\bin\java.exe"
"%NEWVR_JAVA%" "@%~dp0..\lib\jvm.options" %NEWVR_JAVA_OPTS% -jar "%~dp0..\lib\newvr.jar" %*
exit /b %ERRORLEVEL%
