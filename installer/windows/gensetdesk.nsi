; Run through package.cmake, which defines PAYLOAD, OUTPUT and VERSION.
Unicode true
ManifestDPIAware true
RequestExecutionLevel admin
SetCompressor /SOLID lzma

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include WinVer.nsh
!include x64.nsh

!define NAME "Genset Desk"
!define KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\GensetDesk"
!define SERVICE_KEY "System\CurrentControlSet\Services\gensetdesk"
!define STARTS_WITH_WINDOWS 2
!define EXIT_IN_USE 3
!define EXIT_NO_SERVICE 4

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
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_COMPONENTS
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
LangString Service ${LANG_ENGLISH} "Keep monitoring a site when nobody is logged in"
LangString Service ${LANG_SIMPCHINESE} "无人登录时继续监视站点"
LangString SiteFiles ${LANG_ENGLISH} "The site to keep monitoring (*.json)"
LangString SiteFiles ${LANG_SIMPCHINESE} "要继续监视的站点 (*.json)"
LangString NoService ${LANG_ENGLISH} "The service was not set up. Open your site in ${NAME}, and choose $\"Keep monitoring when I log out$\"."
LangString NoService ${LANG_SIMPCHINESE} "服务未设置成功。请在 ${NAME} 中打开您的站点，然后选择“注销后继续监视”。"
LangString LanguageKey ${LANG_ENGLISH} "en"
LangString LanguageKey ${LANG_SIMPCHINESE} "zh"

Var Earlier
Var Site
; The folder and the language of a service that was on, and has been turned off from here.
Var ServiceFolder
Var ServiceLanguage

; Leaves its exit status in $0.
!macro RunService folder arguments
    nsExec::ExecToLog '"${folder}\gensetctl.exe" service ${arguments}'
    Pop $0
!macroend

!macro TurnServiceOff folder
    ReadRegStr $1 HKLM "${SERVICE_KEY}" ImagePath
    ReadRegDWORD $2 HKLM "${SERVICE_KEY}" Start
    ${If} $1 != ""
        !insertmacro RunService "${folder}" --off
        ${If} $0 == 0
        ${AndIf} $2 == ${STARTS_WITH_WINDOWS}
            StrCpy $ServiceFolder "${folder}"
            ; Its command ends with the language.
            StrCpy $ServiceLanguage $1 "" -2
        ${EndIf}
    ${EndIf}
!macroend

; A running program cannot be opened for writing. Only the service is ever stopped from here, and a
; refusal starts it again.
!macro RefuseIfRunning program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDCANCEL`
            ${If} $ServiceFolder != ""
                !insertmacro RunService "$ServiceFolder" "--lang $ServiceLanguage"
            ${EndIf}
            SetErrorLevel ${EXIT_IN_USE}
            Quit
        ${EndIf}
    ${Loop}
!macroend

Section "${NAME}"
    SectionIn RO
    !insertmacro RefuseIfRunning "$INSTDIR\gensetdesk.exe"
    ${If} $Earlier != ""
        !insertmacro RefuseIfRunning "$Earlier\gensetdesk.exe"
        !insertmacro TurnServiceOff "$Earlier"
    ${EndIf}
    !insertmacro RefuseIfRunning "$INSTDIR\gensetctl.exe"
    ; The earlier version removes its own files, so that no old plugin meets a newer Qt.
    ${If} $Earlier != ""
    ${AndIf} ${FileExists} "$Earlier\uninstall.exe"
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

Section /o "$(Service)" ServiceSection
    ReadEnvStr $0 ProgramData
    ${If} $Site == ""
    ${AndIfNot} ${Silent}
    ${AndIfNot} ${FileExists} "$0\gensetdesk\site.json"
        ; Where the window keeps a new site.
        ReadEnvStr $0 LOCALAPPDATA
        nsDialogs::SelectFileDialog open "$0\gensetdesk\gensetdesk\site.json" "$(SiteFiles)|*.json"
        Pop $Site
    ${EndIf}
    ${If} $ServiceLanguage == ""
        StrCpy $ServiceLanguage "$(LanguageKey)"
    ${EndIf}
SectionEnd

; For a service that was chosen, or that the upgrade turned off.
Section
    ${If} $ServiceLanguage == ""
        Return
    ${EndIf}
    ${If} $Site != ""
        !insertmacro RunService "$INSTDIR" '--site "$Site" --lang $ServiceLanguage'
        StrCpy $3 $0
        ; A site that is refused must not leave the service's own unwatched.
        ${If} $3 != 0
        ${AndIf} $ServiceFolder != ""
            !insertmacro RunService "$INSTDIR" "--lang $ServiceLanguage"
        ${EndIf}
    ${Else}
        !insertmacro RunService "$INSTDIR" "--lang $ServiceLanguage"
        StrCpy $3 $0
    ${EndIf}
    ${If} $3 != 0
        SetDetailsView show
        MessageBox MB_ICONEXCLAMATION "$(NoService)" /SD IDOK
        SetErrorLevel ${EXIT_NO_SERVICE}
    ${EndIf}
SectionEnd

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
    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 /SERVICE $1
    ${IfNot} ${Errors}
        !insertmacro SelectSection ${ServiceSection}
    ${EndIf}
    ${GetOptions} $0 /SITE= $Site
    ${If} $Site != ""
        !insertmacro SelectSection ${ServiceSection}
        ; Now, since installing changes the current folder.
        GetFullPathName $1 $Site
        ${IfThen} $1 != "" ${|} StrCpy $Site $1 ${|}
    ${EndIf}
FunctionEnd

Function un.onInit
    SetRegView 64
    SetShellVarContext all
    !insertmacro MUI_UNGETLANGUAGE
FunctionEnd

Section Uninstall
    !insertmacro RefuseIfRunning "$INSTDIR\gensetdesk.exe"
    !insertmacro TurnServiceOff "$INSTDIR"
    !insertmacro RefuseIfRunning "$INSTDIR\gensetctl.exe"
    !include "${OUTPUT}-removals.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\${NAME}\${NAME}*.lnk"
    RMDir "$SMPROGRAMS\${NAME}"
    DeleteRegKey HKLM "${KEY}"
SectionEnd
