@echo off
rem Builds Fernery if it must, then runs it. JAVA_HOME picks the Java, and JAVA_OPTS is passed to it.
setlocal
set "FERNERY_ROOT=%~dp0"
set "BUILT=%~dp0target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%BUILT%\fernery.jar" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:FERNERY_ROOT; $built = (Get-Item target\launcher\fernery.jar).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, assets, presets, docs -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Fernery... 1>&2
if exist "%BUILT%\work" rmdir /s /q "%BUILT%\work"
call mvn -B -q -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip "-Dfernery.target=%BUILT%\work" package 1>&2
if errorlevel 1 exit /b 1
move /y "%BUILT%\work\fernery.jar" "%BUILT%\fernery.jar" >nul
if errorlevel 1 exit /b 1

:run
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%BUILT%\fernery.jar" %*
exit /b %errorlevel%
