; The installer, for one user and with no administrator. releng/windows/build defines VERSION, PRODUCT, REMOVALS and OUTPUT.
; A 32-bit installer would need a 32-bit Wine to be tried.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define REGISTERED "Software\Microsoft\Windows\CurrentVersion\Uninstall\Heartwood"
!define CLASSES "Software\Classes"
!define STUDY "Heartwood.Study"

Name Heartwood
BrandingText "Heartwood ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Heartwood"
InstallDirRegKey HKCU "${REGISTERED}" InstallLocation

!define MUI_ICON heartwood.ico
!define MUI_UNICON heartwood.ico
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE Heartwood
!define MUI_LANGDLL_INFO "Language / 语言"
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${REGISTERED}"
!define MUI_LANGDLL_REGISTRY_VALUENAME InstallerLanguage
!define MUI_WELCOMEFINISHPAGE_BITMAP side.bmp
!define MUI_FINISHPAGE_RUN "$INSTDIR\Heartwood.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(removing)"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese
!insertmacro MUI_RESERVEFILE_LANGDLL

LangString study ${LANG_ENGLISH} "Heartwood study"
LangString study ${LANG_SIMPCHINESE} "Heartwood 研究文件"
LangString running ${LANG_ENGLISH} "Heartwood is running. Save your work, close it, and choose Retry."
LangString running ${LANG_SIMPCHINESE} "Heartwood 正在运行。请保存工作并将其关闭，然后选择“重试”。"
LangString unwritable ${LANG_ENGLISH} "You may not write to $INSTDIR. Choose a folder of your own, such as the one that is proposed."
LangString unwritable ${LANG_SIMPCHINESE} "您无权写入 $INSTDIR。请选择属于您自己的文件夹，例如默认文件夹。"
LangString preparing ${LANG_ENGLISH} "Preparing Heartwood to start quickly. This takes up to a minute."
LangString preparing ${LANG_SIMPCHINESE} "正在优化 Heartwood 的启动速度，约需一分钟。"
LangString removing ${LANG_ENGLISH} "Heartwood will be removed from this folder. Your studies, libraries and settings will be kept."
LangString removing ${LANG_SIMPCHINESE} "将从以下文件夹中卸载 Heartwood。您的研究文件、因子库和设置都会保留。"

; Windows lets nobody write to a library that is loaded. A silent run gives up at once, with exit status 2.
!macro WaitUntilClosed
  ${DoWhile} ${FileExists} "$INSTDIR\runtime\bin\server\jvm.dll"
    ClearErrors
    FileOpen $0 "$INSTDIR\runtime\bin\server\jvm.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(running)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend

Function .onInit
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function un.onInit
  !insertmacro MUI_UNGETLANGUAGE
FunctionEnd

Section
  !insertmacro WaitUntilClosed
  CreateDirectory "$INSTDIR"
  ClearErrors
  GetTempFileName $0 "$INSTDIR"
  ${If} ${Errors}
    MessageBox MB_ICONSTOP "$(unwritable)" /SD IDOK
    SetErrorLevel 2
    Quit
  ${EndIf}
  Delete "$0"

  ; Only the earlier version knows which files are its own. _?= makes it run in place, so that it can be waited for.
  ${If} ${FileExists} "$INSTDIR\uninstall-heartwood.exe"
    ExecWait '"$INSTDIR\uninstall-heartwood.exe" /S _?=$INSTDIR'
  ${EndIf}
  SetOutPath "$INSTDIR"
  File /r "${PRODUCT}/*"
  WriteUninstaller "$INSTDIR\uninstall-heartwood.exe"

  ; The product works without its class archive, which takes this many kilobytes.
  AddSize 100000
  DetailPrint "$(preparing)"
  nsExec::Exec '"$INSTDIR\heartwood-cli.exe" --archive-classes'
  Pop $0

  ; This is the folder that the shortcut starts in.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\Heartwood.lnk" "$INSTDIR\Heartwood.exe"
  WriteRegStr HKCU "${CLASSES}\.lca" "" "${STUDY}"
  WriteRegStr HKCU "${CLASSES}\${STUDY}" "" "$(study)"
  WriteRegStr HKCU "${CLASSES}\${STUDY}\DefaultIcon" "" "$INSTDIR\Heartwood.exe,0"
  WriteRegStr HKCU "${CLASSES}\${STUDY}\shell\open\command" "" '"$INSTDIR\Heartwood.exe" "%1"'
  ${RefreshShellIcons}

  WriteRegStr HKCU "${REGISTERED}" DisplayName Heartwood
  WriteRegStr HKCU "${REGISTERED}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${REGISTERED}" DisplayIcon "$INSTDIR\Heartwood.exe,0"
  WriteRegStr HKCU "${REGISTERED}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${REGISTERED}" UninstallString '"$INSTDIR\uninstall-heartwood.exe"'
  WriteRegStr HKCU "${REGISTERED}" QuietUninstallString '"$INSTDIR\uninstall-heartwood.exe" /S'
  WriteRegDWORD HKCU "${REGISTERED}" NoModify 1
  WriteRegDWORD HKCU "${REGISTERED}" NoRepair 1
  ${GetSize} "$INSTDIR" /S=0K $0 $1 $2
  WriteRegDWORD HKCU "${REGISTERED}" EstimatedSize $0
SectionEnd

Section Uninstall
  !insertmacro WaitUntilClosed
  ; --archive-classes writes these.
  Delete "$INSTDIR\classes.jsa"
  Delete "$INSTDIR\java.jsa"
  RMDir /r "$INSTDIR\configuration\org.eclipse.core.runtime"
  RMDir /r "$INSTDIR\configuration\org.eclipse.equinox.app"
  RMDir /r "$INSTDIR\configuration\org.eclipse.osgi"
  ; Each installed file by its name, so that whatever the user has saved among them stays.
  !include "${REMOVALS}"
  Delete "$INSTDIR\uninstall-heartwood.exe"
  RMDir "$INSTDIR"

  ; A later installation in another folder has taken these over.
  ReadRegStr $0 HKCU "${REGISTERED}" InstallLocation
  ${If} $0 == $INSTDIR
    Delete "$SMPROGRAMS\Heartwood.lnk"
    ReadRegStr $0 HKCU "${CLASSES}\.lca" ""
    ${If} $0 == "${STUDY}"
      DeleteRegValue HKCU "${CLASSES}\.lca" ""
      DeleteRegKey /ifempty HKCU "${CLASSES}\.lca"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\${STUDY}"
    DeleteRegKey HKCU "${REGISTERED}"
    ${RefreshShellIcons}
  ${EndIf}
SectionEnd
