@echo off
rem Starts the product that this script stands in.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%~dp0..\runtime\bin\java.exe" set "bin=%~dp0..\runtime\bin\"
if not defined bin where /q java || goto missing
set "options=-Dfile.encoding=UTF-8 -XX:MaxRAMPercentage=50 %HEARTWOOD_JAVA_OPTIONS%"
if "%~1"=="" start "Heartwood" "%bin%javaw" %options% -jar "%~dp0heartwood.jar" & exit /b 0

rem Java would read its command line in the system code page, and lose Chinese names. It reads the environment in Unicode.
set HEARTWOOD_ARGUMENTS=%*

rem Results are in UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
"%bin%java" %options% -jar "%~dp0heartwood.jar" --arguments-in-environment
set "status=%errorlevel%"
chcp %page% >nul
exit /b %status%

:missing
echo Heartwood needs Java 17 or newer. Install it, or set JAVA_HOME. 1>&2
if "%~1"=="" pause
exit /b 2
