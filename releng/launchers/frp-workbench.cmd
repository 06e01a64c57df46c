@echo off
rem Starts the FRP Workbench. It needs Java 17 or later, in JAVA_HOME or on PATH.
rem Arguments go to Eclipse: "-data FOLDER" chooses another workspace than frp-workspace in the user's folder.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~ff"
:start
"%JAVA%" -Dfile.encoding=UTF-8 -Dosgi.instance.area=@user.home/frp-workspace -jar "%LAUNCHER%" %*
rem Eclipse asks for a restart, as after a change of theme, with status 23.
if %ERRORLEVEL% equ 23 goto start
exit /b %ERRORLEVEL%
