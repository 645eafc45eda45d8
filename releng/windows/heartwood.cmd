@echo off
"%~dp0heartwood-cli.exe" %*
