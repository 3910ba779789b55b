; Run through package.cmake, which defines PAYLOAD, OUTPUT and VERSION.
Unicode true
ManifestDPIAware true
RequestExecutionLevel admin
SetCompressor /SOLID lzma

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define NAME "Genset Desk"
!define KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\GensetDesk"
!define EXIT_IN_USE 3

Name "${NAME}"
OutFile "${OUTPUT}-setup.exe"
BrandingText "${NAME} ${VERSION}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "${NAME}"
VIAddVersionKey FileDescription "${NAME} Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "GPL-3.0-or-later"

!define MUI_ICON "..\..\resources\icons\gensetdesk.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE "${NAME}"
!define MUI_LANGDLL_INFO "Language / 语言"
!define MUI_LANGDLL_REGISTRY_ROOT HKLM
!define MUI_LANGDLL_REGISTRY_KEY "${KEY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME InstallerLanguage
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese
!insertmacro MUI_RESERVEFILE_LANGDLL

LangString InUse ${LANG_ENGLISH} "${NAME} is running and may be monitoring gensets. Close it, then try again."
LangString InUse ${LANG_SIMPCHINESE} "${NAME} 正在运行，可能正在监视机组。请先关闭它，然后重试。"
LangString TooOld ${LANG_ENGLISH} "${NAME} needs 64-bit Windows 10 or later."
LangString TooOld ${LANG_SIMPCHINESE} "${NAME} 需要 64 位 Windows 10 或更高版本。"
LangString DataStays ${LANG_ENGLISH} "${NAME} will be removed. Your site files, history and settings stay."
LangString DataStays ${LANG_SIMPCHINESE} "将卸载 ${NAME}。站点文件、历史记录和设置会保留。"
LangString Demo ${LANG_ENGLISH} "${NAME} demo"
LangString Demo ${LANG_SIMPCHINESE} "${NAME} 演示"
LangString Console ${LANG_ENGLISH} "${NAME} console"
LangString Console ${LANG_SIMPCHINESE} "${NAME} 命令行"

; A running program cannot be opened for writing. It is never closed from here.
!macro RefuseIfRunning program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel ${EXIT_IN_USE}
            Quit
        ${EndIf}
    ${Loop}
!macroend

Var Earlier

Function .onInit
    SetRegView 64
    SetShellVarContext all
    !insertmacro MUI_LANGDLL_DISPLAY
    ${IfNot} ${RunningX64}
    ${OrIfNot} ${AtLeastWin10}
        MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
        Abort
    ${EndIf}
    ReadRegStr $Earlier HKLM "${KEY}" InstallLocation
    ; It is set already only by /D.
    ${If} $INSTDIR == ""
        StrCpy $INSTDIR "$Earlier"
    ${EndIf}
    ${If} $INSTDIR == ""
        StrCpy $INSTDIR "$PROGRAMFILES64\${NAME}"
    ${EndIf}
FunctionEnd

Section
    !insertmacro RefuseIfRunning "$INSTDIR\gensetdesk.exe"
    !insertmacro RefuseIfRunning "$INSTDIR\gensetctl.exe"
    ; The earlier version removes its own files, so that no old plugin meets a newer Qt.
    ${If} $Earlier != ""
    ${AndIf} ${FileExists} "$Earlier\uninstall.exe"
        !insertmacro RefuseIfRunning "$Earlier\gensetdesk.exe"
        !insertmacro RefuseIfRunning "$Earlier\gensetctl.exe"
        ExecWait '"$Earlier\uninstall.exe" /S _?=$Earlier'
        Delete "$Earlier\uninstall.exe"
        RMDir "$Earlier"
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${PAYLOAD}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    CreateDirectory "$SMPROGRAMS\${NAME}"
    CreateShortcut "$SMPROGRAMS\${NAME}\${NAME}.lnk" "$INSTDIR\gensetdesk.exe"
    CreateShortcut "$SMPROGRAMS\${NAME}\$(Demo).lnk" "$INSTDIR\gensetdesk.exe" --demo
    CreateShortcut "$SMPROGRAMS\${NAME}\$(Console).lnk" "$SYSDIR\cmd.exe" \
        '/k "set "PATH=$INSTDIR;%PATH%" & cd /d "%USERPROFILE%" & gensetctl --help"' "$INSTDIR\gensetctl.exe"

    WriteRegStr HKLM "${KEY}" DisplayName "${NAME}"
    WriteRegStr HKLM "${KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKLM "${KEY}" DisplayIcon "$INSTDIR\gensetdesk.exe"
    WriteRegStr HKLM "${KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKLM "${KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKLM "${KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegStr HKLM "${KEY}" InstallerLanguage $LANGUAGE
    WriteRegDWORD HKLM "${KEY}" NoModify 1
    WriteRegDWORD HKLM "${KEY}" NoRepair 1
SectionEnd

Function un.onInit
    SetRegView 64
    SetShellVarContext all
    !insertmacro MUI_UNGETLANGUAGE
FunctionEnd

Section Uninstall
    !insertmacro RefuseIfRunning "$INSTDIR\gensetdesk.exe"
    !insertmacro RefuseIfRunning "$INSTDIR\gensetctl.exe"
    !include "${OUTPUT}-removals.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\${NAME}\${NAME}*.lnk"
    RMDir "$SMPROGRAMS\${NAME}"
    DeleteRegKey HKLM "${KEY}"
SectionEnd
