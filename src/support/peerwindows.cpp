#ifdef _WIN32

#include "support/peer.h"

#include <windows.h>

#include <cstdlib>

namespace {

bool canOpen(const System::Path &path, DWORD access)
{
    HANDLE file =
        CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    nullptr, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
    // The rights are checked first, so a file that is only busy may be opened.
    return file == INVALID_HANDLE_VALUE ? GetLastError() == ERROR_SHARING_VIOLATION
                                        : CloseHandle(file) != 0;
}

} // namespace

System::FileRights System::rightsOfClient(std::intptr_t socket, const Path &file)
{
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Qt gives the pipe's handle as a number
    if (ImpersonateNamedPipeClient(reinterpret_cast<HANDLE>(socket)) == 0)
        return FileRights::None;
    const bool mayRead = canOpen(file, GENERIC_READ);
    const bool mayWrite = mayRead && canOpen(file, GENERIC_WRITE);
    // Everything from here on would be done in the client's name.
    if (RevertToSelf() == 0)
        std::abort();
    if (mayWrite)
        return FileRights::Write;
    return mayRead ? FileRights::Read : FileRights::None;
}

bool System::mayServerRead(std::intptr_t, const Path &)
{
    return true;
}

#endif
