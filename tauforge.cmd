@echo off
rem Runs Tauforge on Windows. In a checkout it first builds the jar if that is missing or stale.
rem JAVA_HOME chooses the Java, unless an archive has its own; TAUFORGE_JAVA_OPTIONS adds options such as -Xmx8g.
rem No path or argument is expanded between brackets, which a bracket within it would close.
setlocal DisableDelayedExpansion
set "tf_home=%~dp0"
for %%J in (java.exe) do set "tf_java=%%~$PATH:J"
if defined JAVA_HOME set "tf_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%tf_home%runtime\bin\java.exe" set "tf_java=%tf_home%runtime\bin\java.exe"
if not defined tf_java goto no_java
if not exist "%tf_java%" goto no_java

set "tf_jar=%tf_home%lib\tauforge.jar"
if not exist "%tf_home%pom.xml" goto run
set "tf_jar=%tf_home%experiments\target\tauforge.jar"
pushd "%tf_home%"
call :build_if_stale
set "tf_status=%errorlevel%"
popd
if not "%tf_status%"=="0" exit /b 1

:run
rem Our defaults give way to the user's own options, and Java refuses to start with two collectors.
set "tf_theirs=. %TAUFORGE_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "tf_theirs=%tf_theirs:"=%"
set "tf_options=--add-modules jdk.incubator.vector -XX:-UsePerfData"
call :mentions "+UseSerialGC" "+UseParallelGC" "+UseG1GC" "+UseZGC" "+UseShenandoahGC" "+UseEpsilonGC" "VMOptionsFile" "-XX:Flags" " @"
set "tf_their_collector=%errorlevel%"
if "%tf_their_collector%"=="0" set "tf_options=%tf_options% -XX:+UseSerialGC"
call :mentions "MaxRAMPercentage"
if not errorlevel 1 set "tf_options=%tf_options% -XX:MaxRAMPercentage=70"

rem An archive of classes fits one jar alone, so its name holds that jar's size.
for %%J in ("%tf_jar%") do set "tf_classes=%%~dpJwindows-%%~zJ.jsa"
if "%tf_their_collector%"=="0" if not exist "%tf_classes%" call :archive_classes <nul >nul 2>&1
set "tf_share="
for %%C in ("%tf_classes%") do if exist %%C if not "%%~zC"=="0" set tf_share="-XX:SharedArchiveFile=%%~C" "-Xlog:cds*=off"
"%tf_java%" %tf_options% %tf_share% %TAUFORGE_JAVA_OPTIONS% -jar "%tf_jar%" %*
exit /b %errorlevel%

:no_java
echo tauforge: needs Java 17 or newer, on the PATH or in JAVA_HOME>&2
exit /b 1

rem Exits with 1 if the user's Java options hold any of its arguments.
:mentions
if "%~1"=="" exit /b 0
call set "tf_others=%%tf_theirs:%~1=%%"
if not "%tf_others%"=="%tf_theirs%" exit /b 1
shift
goto mentions

:build_if_stale
set "tf_sources=pom.xml experiments\studies"
for %%M in (engine io cli experiments) do call :add_module %%M
"%tf_java%" -XX:TieredStopAtLevel=1 -cp "%tf_jar%" org.tauforge.cli.UpToDate "%tf_jar%" %tf_sources% <nul >nul 2>&1
if not errorlevel 1 exit /b 0
for %%M in (mvn.cmd) do set "tf_maven=%%~$PATH:M"
if not defined tf_maven set "tf_maven=%tf_home%mvnw.cmd"
echo tauforge: building the jar...>&2
if not exist target mkdir target
del /f /q experiments\target\windows-*.jsa >nul 2>&1
rem Windows lets one process write the log, so a second build fails here and leaves the first alone.
cmd /c exit 1
call "%tf_maven%" -B -q -Dmaven.test.skip=true -Dtauforge.jarOnly -pl experiments -am package <nul >target\build.log 2>&1
if not errorlevel 1 if exist "%tf_jar%" exit /b 0
echo tauforge: the build failed:>&2
type target\build.log >&2
exit /b 1

:add_module
set "tf_sources=%tf_sources% %1\pom.xml %1\src\main"
exit /b 0

rem Stores the classes of a small run ready to use, which shortens later start-ups. A failure leaves an empty file.
:archive_classes
type nul >"%tf_classes%"
if not exist "%tf_classes%" exit /b 0
set "tf_draft=%tf_classes%.%random%"
"%tf_java%" %tf_options% "-XX:DumpLoadedClassList=%tf_draft%.list" -jar "%tf_jar%" power kss --process estar -R 100
"%tf_java%" %tf_options% -Xshare:dump -XX:+SuppressFatalErrorMessage "-XX:SharedClassListFile=%tf_draft%.list" "-XX:SharedArchiveFile=%tf_draft%" -cp "%tf_jar%"
if not errorlevel 1 move /y "%tf_draft%" "%tf_classes%"
del /f /q "%tf_draft%" "%tf_draft%.list"
exit /b 0
