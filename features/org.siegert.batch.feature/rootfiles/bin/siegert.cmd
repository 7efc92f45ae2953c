@echo off
rem Starts the installed product on Windows. SIEGERT_JAVA_OPTIONS adds options for Java, such as -Xmx8g.
setlocal
for %%I in ("%~dp0..") do set "PRODUCT=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
pushd "%PRODUCT%\plugins"
for %%I in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%PRODUCT%\plugins\%%I"
for /d %%I in (org.siegert.openblas_*) do set "BINDING=%PRODUCT%\plugins\%%I"
for /d %%I in (org.siegert.openblas.win32*) do set "NATIVE=%PRODUCT%\plugins\%%I"
popd
set "OPENBLAS_NUM_THREADS=1"
if "%~1"=="--home" goto home
if "%~1"=="--class-path" goto jars
rem Runs that start in one second draw the same numbers, and only one of them can make the folder.
set TRIES=0
:scratch
set /a TRIES+=1
if %TRIES% gtr 200 goto nowhere
set "SCRATCH=%TEMP%\siegert.%RANDOM%%RANDOM%"
mkdir "%SCRATCH%" 2>nul
if errorlevel 1 goto scratch
set "START=-data @none"
if "%~1"=="workbench" if exist "%PRODUCT%\plugins\org.siegert.workbench_*" (
  set "START=-product org.siegert.workbench.product -application org.siegert.workbench.application -data @user.home/.siegert -persistState false"
)
rem Java refuses two collectors, so the user's own replaces ours.
set "COLLECTOR=-XX:+UseSerialGC"
set "THEIRS=. %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %SIEGERT_JAVA_OPTIONS% "
set "THEIRS=%THEIRS:"=%"
if not "%THEIRS:GC =%"=="%THEIRS%" set "COLLECTOR="
rem The arguments follow a mark, since cmd would split them at = and at commas if it took them one by one.
"%JAVA%" --enable-native-access=ALL-UNNAMED %COLLECTOR% -XX:MaxRAMPercentage=75 -Dfile.encoding=UTF-8 "-Dsiegert.home=%PRODUCT%" "-Dsiegert.scratch=%SCRATCH%" %SIEGERT_JAVA_OPTIONS% -jar "%LAUNCHER%" -configuration "%SCRATCH%" %START% siegert: %*
exit /b %ERRORLEVEL%

:nowhere
echo siegert: no folder can be made in TEMP. Set that to one that can be written. 1>&2
exit /b 1

:home
for %%I in ("%PRODUCT%") do echo %%~I
exit /b 0

:jars
setlocal EnableDelayedExpansion
echo !PRODUCT!\plugins\*;!BINDING!\lib\*;!NATIVE!\native\*;.
exit /b 0
