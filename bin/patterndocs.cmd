@echo off
call "%~dp0lib\launch.cmd" patterndocs %*
exit /b %errorlevel%
