@echo off
rem Runs Blockline with Java 17 or newer. It reads JAVA_HOME, BLOCKLINE_HEAP, BLOCKLINE_OPTS and BLOCKLINE_PLUGINS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"

set "FEATURE="
for /f "tokens=3" %%v in ('call "%JAVA%" -version 2^>^&1 ^| findstr /c:" version "') do (
    for /f "delims=.-" %%f in ("%%~v") do set "FEATURE=%%f"
)
if not defined FEATURE (
    >&2 echo blockline: Java was not found. Install Java 17 or newer, or set JAVA_HOME.
    exit /b 1
)
if %FEATURE% LSS 17 (
    >&2 echo blockline: this Java is too old. Install Java 17 or newer, or set JAVA_HOME.
    exit /b 1
)

set "HEAP=-XX:MaxRAMPercentage=75"
if defined BLOCKLINE_HEAP set "HEAP=-Xmx%BLOCKLINE_HEAP%"
set "OPTIONS=-XX:MaxNewSize=96m -Dblockline.interactive=auto -Djdk.console=java.base"
rem The serial collector needs the least memory. Java refuses to start if a second one is chosen.
(set BLOCKLINE_OPTS & set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS & set _JAVA_OPTIONS) 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul || set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"
if %FEATURE% GEQ 23 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED"

"%JAVA%" "@%~dp0..\lib\java.options" %OPTIONS% %HEAP% %BLOCKLINE_OPTS% -cp "%~dp0..\lib\*;%~dp0..\api\*" org.blockline.launcher.Main %*
exit /b %ERRORLEVEL%
