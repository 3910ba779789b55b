#pragma once

#include "support/systemfiles.h"

#include <atomic>
#include <vector>

/// What a service needs of each operating system. Like system.h, it uses no Qt type.
namespace System {

#ifdef _WIN32

/// The first argument of a program that Windows starts as the service.
inline constexpr const char *serviceFlag = "--windows-service";

/// Tells Windows that this program is the running service. A request to stop sets the flag.
/// Standard output is dropped, and standard error replaces `errorFile`. False if Windows did not
/// start this program as a service.
bool beginService(std::atomic_bool &stop, const Path &errorFile);
/// For a service, which has no standard streams that could be reopened: `write` drops standard
/// output, and puts standard error in this file if there is one.
void divertOutput(std::FILE *errors);
/// Any status but 0 makes Windows start the service again, unless it was asked to stop.
void endService(int status);

bool mayManageServices();
/// Makes this program, with these arguments, the service: now, and whenever Windows starts.
std::error_code startService(const std::vector<std::wstring> &arguments);
bool isServiceRunning();
/// Returns once its process has ended. It is no error if there is no service.
std::error_code removeService();

/// Makes the folder if need be. Only the service, administrators and the users who were named in
/// such a call can reach what is in it. An empty name is this process's user.
std::error_code shareServiceFolder(const Path &folder, const std::wstring &user);

/// Asks for an administrator's consent, and waits for the program's exit status. Empty if it was
/// not started.
std::optional<int> runElevated(const Path &program, const std::vector<std::wstring> &arguments);

#else

struct User
{
    unsigned id = 0;
    std::string name;
    std::string home;
};

/// For an empty name, whoever ran sudo or pkexec, or else this process's user.
std::optional<User> findUser(const std::string &name);

/// Lets the user write in the folder, and write every file that is in it or is made in it. Unlike
/// joining a group, this holds for programs that are already running.
std::error_code shareServiceFolder(const Path &folder, const User &user);

/// While this lives, a process of root has only the rights of the user and of the folder's group.
class ActingAs
{
public:
    ActingAs(const User &user, const Path &folder);
    ~ActingAs();
    ActingAs(const ActingAs &) = delete;
    ActingAs &operator=(const ActingAs &) = delete;

    std::error_code error() const { return m_error; }

private:
    std::error_code m_error;
    bool m_hasChanged = false;
};

#endif

} // namespace System
