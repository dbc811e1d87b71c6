@echo off
call "%~dp0lib\launch.cmd" site %*
exit /b %errorlevel%
