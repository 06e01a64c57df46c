@echo off
rem Starts the FRP Workbench. It needs Java 17 or later, in JAVA_HOME or on PATH.
rem Arguments go to Eclipse: "-data FOLDER" chooses another workspace than frp-workspace in the user's folder.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~ff"
set "PRINTED=%TEMP%\frp-workbench-%RANDOM%%RANDOM%.txt"
set "WORKSPACE="
:start
"%JAVA%" -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dosgi.instance.area=@user.home/frp-workspace -jar "%LAUNCHER%" %* %WORKSPACE% >"%PRINTED%"
set "STATUS=%ERRORLEVEL%"
rem Eclipse asks for a restart with status 23. With 24 it also prints a workspace, as its last line, in UTF-8.
if %STATUS% equ 23 goto start
if %STATUS% neq 24 goto end
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul
for /f "usebackq delims=" %%w in ("%PRINTED%") do set WORKSPACE=-data "%%w"
chcp %PAGE% >nul
goto start
:end
type "%PRINTED%"
del "%PRINTED%"
exit /b %STATUS%
