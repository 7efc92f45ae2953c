@echo off
rem Starts the installed product on Windows. SIEGERT_JAVA_OPTIONS adds options for Java, such as -Xmx8g.
setlocal
for %%I in ("%~dp0..") do set "PRODUCT=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%I in ("%PRODUCT%\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fI"
set "OPENBLAS_NUM_THREADS=1"
set "SCRATCH=%TEMP%\siegert.%RANDOM%%RANDOM%"
set "START=-data @none"
if "%~1"=="workbench" if exist "%PRODUCT%\plugins\org.siegert.workbench_*" (
  set "START=-product org.siegert.workbench.product -application org.siegert.workbench.application -data @user.home/.siegert -persistState false"
)
rem The arguments follow a mark, since cmd would split them at = and at commas if it took them one by one.
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -Dfile.encoding=UTF-8 "-Dsiegert.home=%PRODUCT%" "-Dsiegert.scratch=%SCRATCH%" %SIEGERT_JAVA_OPTIONS% -jar "%LAUNCHER%" -configuration "%SCRATCH%" %START% siegert: %*
exit /b %ERRORLEVEL%
