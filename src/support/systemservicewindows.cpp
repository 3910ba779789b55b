#ifdef _WIN32

#include "support/systemservice.h"

#include <windows.h>

#include <aclapi.h>
#include <sddl.h>
#include <share.h>
#include <shellapi.h>

#include <array>
#include <future>
#include <memory>
#include <mutex>
#include <thread>
#include <tuple>

namespace {

constexpr const wchar_t *serviceName = L"gensetdesk";
constexpr DWORD stopPatienceMs = 60000;

using ServiceHandle = std::unique_ptr<SC_HANDLE__, decltype(&CloseServiceHandle)>;
using KernelHandle = std::unique_ptr<void, decltype(&CloseHandle)>;
using LocalMemory = std::unique_ptr<void, decltype(&LocalFree)>;

struct RunningService
{
    std::atomic_bool *stop = nullptr;
    std::promise<bool> hasBegun;
    std::mutex mutex;
    SERVICE_STATUS_HANDLE handle = nullptr;
};

// Never destroyed, since the dispatcher's thread may outlive main.
RunningService &runningService()
{
    static auto *service = new RunningService;
    return *service;
}

std::error_code windowsError(DWORD code = GetLastError())
{
    return {int(code), std::system_category()};
}

void reportState(DWORD state, int exitStatus = 0)
{
    SERVICE_STATUS status{SERVICE_WIN32_OWN_PROCESS, state};
    if (state == SERVICE_RUNNING)
        status.dwControlsAccepted = SERVICE_ACCEPT_STOP | SERVICE_ACCEPT_SHUTDOWN;
    if (state == SERVICE_STOP_PENDING)
        status.dwWaitHint = stopPatienceMs;
    if (exitStatus != 0) {
        status.dwWin32ExitCode = ERROR_SERVICE_SPECIFIC_ERROR;
        status.dwServiceSpecificExitCode = DWORD(exitStatus);
    }
    RunningService &service = runningService();
    const std::scoped_lock lock(service.mutex);
    if (service.handle)
        SetServiceStatus(service.handle, &status);
    if (state == SERVICE_STOPPED)
        service.handle = nullptr;
}

DWORD WINAPI onServiceControl(DWORD control, DWORD, void *, void *)
{
    if (control != SERVICE_CONTROL_STOP && control != SERVICE_CONTROL_SHUTDOWN)
        return control == SERVICE_CONTROL_INTERROGATE ? NO_ERROR : ERROR_CALL_NOT_IMPLEMENTED;
    reportState(SERVICE_STOP_PENDING);
    *runningService().stop = true;
    return NO_ERROR;
}

// The work stays in the main thread, where Qt wants it.
void WINAPI onServiceStart(DWORD, wchar_t **)
{
    RunningService &service = runningService();
    service.handle = RegisterServiceCtrlHandlerExW(serviceName, onServiceControl, nullptr);
    const bool isRegistered = service.handle != nullptr;
    reportState(SERVICE_RUNNING);
    service.hasBegun.set_value(isRegistered);
}

ServiceHandle openManager(DWORD access)
{
    return {OpenSCManagerW(nullptr, nullptr, access), CloseServiceHandle};
}

SERVICE_STATUS_PROCESS statusOfService(const ServiceHandle &service)
{
    SERVICE_STATUS_PROCESS status{0, SERVICE_STOPPED};
    DWORD size = 0;
    QueryServiceStatusEx(service.get(), SC_STATUS_PROCESS_INFO, reinterpret_cast<BYTE *>(&status),
                         sizeof status, &size);
    return status;
}

// For paths and names, which hold no quotation mark and do not end in a backslash.
std::wstring joinedArguments(const std::vector<std::wstring> &arguments)
{
    std::wstring line;
    for (const std::wstring &word : arguments) {
        const bool isPlain = !word.empty() && word.find_first_of(L" \t") == std::wstring::npos;
        line += isPlain ? L' ' + word : L" \"" + word + L'"';
    }
    return line;
}

std::error_code restartAfterFailures(const ServiceHandle &service)
{
    // The last action is repeated for every later failure.
    SC_ACTION restart{SC_ACTION_RESTART, 5000};
    SERVICE_FAILURE_ACTIONSW actions{INFINITE, nullptr, nullptr, 1, &restart};
    if (!ChangeServiceConfig2W(service.get(), SERVICE_CONFIG_FAILURE_ACTIONS, &actions))
        return windowsError();
    // An exit status counts as a failure too. Wine does not know this setting.
    SERVICE_FAILURE_ACTIONS_FLAG flag{TRUE};
    if (!ChangeServiceConfig2W(service.get(), SERVICE_CONFIG_FAILURE_ACTIONS_FLAG, &flag)
        && GetLastError() != ERROR_INVALID_LEVEL && GetLastError() != RPC_S_INVALID_TAG)
        return windowsError();
    return {};
}

} // namespace

bool System::beginService(std::atomic_bool &stop, const Path &errorFile)
{
    runningService().stop = &stop;
    std::future<bool> hasBegun = runningService().hasBegun.get_future();
    std::thread([] {
        std::wstring name = serviceName;
        const std::array<SERVICE_TABLE_ENTRYW, 2> table{{{name.data(), onServiceStart}, {}}};
        if (!StartServiceCtrlDispatcherW(table.data()))
            runningService().hasBegun.set_value(false);
    }).detach();
    if (!hasBegun.get())
        return false;
    divertOutput(_wfsopen(errorFile.c_str(), L"w", _SH_DENYNO));
    return true;
}

void System::endService(int status)
{
    reportState(SERVICE_STOPPED, *runningService().stop ? 0 : status);
}

bool System::mayManageServices()
{
    return openManager(SC_MANAGER_CREATE_SERVICE) != nullptr;
}

std::error_code System::startService(const std::vector<std::wstring> &arguments)
{
    constexpr DWORD longestPath = 32768;
    std::wstring program(longestPath, L'\0');
    program.resize(GetModuleFileNameW(nullptr, program.data(), longestPath));
    const std::wstring command =
        L'"' + program + L"\" " + Path(serviceFlag).wstring() + joinedArguments(arguments);

    const ServiceHandle manager = openManager(SC_MANAGER_CONNECT | SC_MANAGER_CREATE_SERVICE);
    if (!manager)
        return windowsError();
    ServiceHandle service(OpenServiceW(manager.get(), serviceName, SERVICE_ALL_ACCESS),
                          CloseServiceHandle);
    if (!service) {
        service.reset(CreateServiceW(manager.get(), serviceName, L"Genset Desk", SERVICE_ALL_ACCESS,
                                     SERVICE_WIN32_OWN_PROCESS, SERVICE_AUTO_START,
                                     SERVICE_ERROR_NORMAL, command.c_str(), nullptr, nullptr,
                                     nullptr, L"NT AUTHORITY\\LocalService", L""));
        if (!service)
            return windowsError();
    } else if (!ChangeServiceConfigW(service.get(), SERVICE_NO_CHANGE, SERVICE_AUTO_START,
                                     SERVICE_NO_CHANGE, command.c_str(), nullptr, nullptr, nullptr,
                                     nullptr, nullptr, nullptr)) {
        return windowsError();
    }
    if (const std::error_code error = restartAfterFailures(service))
        return error;
    if (!StartServiceW(service.get(), 0, nullptr)
        && GetLastError() != ERROR_SERVICE_ALREADY_RUNNING)
        return windowsError();
    return {};
}

bool System::isServiceRunning()
{
    const ServiceHandle manager = openManager(SC_MANAGER_CONNECT);
    const ServiceHandle service(OpenServiceW(manager.get(), serviceName, SERVICE_QUERY_STATUS),
                                CloseServiceHandle);
    return service && statusOfService(service).dwCurrentState != SERVICE_STOPPED;
}

std::error_code System::removeService()
{
    const ServiceHandle manager = openManager(SC_MANAGER_CONNECT);
    ServiceHandle service(OpenServiceW(manager.get(), serviceName, SERVICE_ALL_ACCESS),
                          CloseServiceHandle);
    if (!service)
        return GetLastError() == ERROR_SERVICE_DOES_NOT_EXIST ? std::error_code() : windowsError();
    const KernelHandle process(
        OpenProcess(SYNCHRONIZE, FALSE, statusOfService(service).dwProcessId), CloseHandle);
    const ULONGLONG deadline = GetTickCount64() + stopPatienceMs;
    // One that is still starting refuses, so it is asked again.
    for (DWORD state = 0; (state = statusOfService(service).dwCurrentState) != SERVICE_STOPPED;) {
        if (GetTickCount64() > deadline)
            return windowsError(ERROR_SERVICE_REQUEST_TIMEOUT);
        if (SERVICE_STATUS status{}; state == SERVICE_RUNNING)
            ControlService(service.get(), SERVICE_CONTROL_STOP, &status);
        Sleep(100);
    }
    if (process)
        WaitForSingleObject(process.get(), stopPatienceMs);
    if (!DeleteService(service.get()))
        return windowsError();
    // It goes when the last handle to it is closed, and cannot be made again before.
    service.reset();
    for (int looks = 0; looks < 100; ++looks) {
        if (!ServiceHandle(OpenServiceW(manager.get(), serviceName, SERVICE_QUERY_STATUS),
                           CloseServiceHandle))
            break;
        Sleep(100);
    }
    return {};
}

std::error_code System::shareServiceFolder(const Path &folder, const std::wstring &user)
{
    if (!CreateDirectoryW(folder.c_str(), nullptr) && GetLastError() != ERROR_ALREADY_EXISTS)
        return windowsError();
    // Any user may have made it, as a way into another folder.
    if ((GetFileAttributesW(folder.c_str()) & FILE_ATTRIBUTE_REPARSE_POINT) != 0)
        return windowsError(ERROR_DIRECTORY);

    PACL list = nullptr;
    PSID owner = nullptr;
    PSECURITY_DESCRIPTOR descriptor = nullptr;
    std::wstring path = folder.wstring();
    if (const DWORD error = GetNamedSecurityInfoW(
            path.data(), SE_FILE_OBJECT, OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION,
            &owner, nullptr, &list, nullptr, &descriptor))
        return windowsError(error);
    LocalMemory descriptorMemory(descriptor, LocalFree);
    SECURITY_DESCRIPTOR_CONTROL control = 0;
    DWORD revision = 0;
    GetSecurityDescriptorControl(descriptor, &control, &revision);
    // Unless an earlier call made the list: the system, administrators, and LocalService to modify.
    if ((control & SE_DACL_PROTECTED) == 0 || !IsWellKnownSid(owner, WinBuiltinAdministratorsSid)) {
        if (!ConvertStringSecurityDescriptorToSecurityDescriptorW(
                L"O:BAD:P(A;OICI;FA;;;SY)(A;OICI;FA;;;BA)(A;OICI;0x1301bf;;;LS)", SDDL_REVISION_1,
                &descriptor, nullptr))
            return windowsError();
        descriptorMemory.reset(descriptor);
        BOOL unused = FALSE;
        GetSecurityDescriptorDacl(descriptor, &unused, &list, &unused);
        GetSecurityDescriptorOwner(descriptor, &owner, &unused);
    }

    std::wstring name = user.empty() ? L"CURRENT_USER" : user;
    // NOLINTNEXTLINE(misc-redundant-expression): the macros share some rights
    const DWORD modify = FILE_GENERIC_READ | FILE_GENERIC_WRITE | FILE_GENERIC_EXECUTE | DELETE;
    EXPLICIT_ACCESSW entry{};
    BuildExplicitAccessWithNameW(&entry, name.data(), modify, GRANT_ACCESS,
                                 SUB_CONTAINERS_AND_OBJECTS_INHERIT);
    PACL longer = nullptr;
    if (const DWORD error = SetEntriesInAclW(1, &entry, list, &longer))
        return windowsError(error);
    const LocalMemory listMemory(longer, LocalFree);
    return windowsError(SetNamedSecurityInfoW(path.data(), SE_FILE_OBJECT,
                                              OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION
                                                  | PROTECTED_DACL_SECURITY_INFORMATION,
                                              owner, nullptr, longer, nullptr));
}

std::optional<int> System::runElevated(const Path &program,
                                       const std::vector<std::wstring> &arguments)
{
    const std::wstring line = joinedArguments(arguments);
    SHELLEXECUTEINFOW request{sizeof request};
    request.fMask = SEE_MASK_NOCLOSEPROCESS | SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI;
    request.lpVerb = L"runas";
    request.lpFile = program.c_str();
    request.lpParameters = line.c_str();
    request.nShow = SW_HIDE;
    if (!ShellExecuteExW(&request) || !request.hProcess)
        return std::nullopt;
    const KernelHandle process(request.hProcess, CloseHandle);
    DWORD status = 1;
    WaitForSingleObject(process.get(), INFINITE);
    GetExitCodeProcess(process.get(), &status);
    return int(status);
}

#endif
