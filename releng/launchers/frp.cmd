@echo off
rem Starts the frp command line. It needs Java 17 or later, in JAVA_HOME or on PATH.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Djava.locale.providers=SPI -jar "%~dp0lib\frp.jar" %*
exit /b %ERRORLEVEL%
