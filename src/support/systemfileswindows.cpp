#ifdef _WIN32

#include "support/systemfiles.h"

#include <io.h>
#include <windows.h>

namespace {

constexpr DWORD shareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

HANDLE openHandle(const System::Path &path, DWORD access, DWORD sharing, DWORD disposition)
{
    return CreateFileW(path.c_str(), access, sharing, nullptr, disposition,
                       FILE_FLAG_BACKUP_SEMANTICS, nullptr);
}

} // namespace

std::optional<System::FileId> System::fileId(const Path &path)
{
    HANDLE file = openHandle(path, 0, shareAll, OPEN_EXISTING);
    if (file == INVALID_HANDLE_VALUE)
        return std::nullopt;
    BY_HANDLE_FILE_INFORMATION about{};
    const bool isKnown = GetFileInformationByHandle(file, &about) != 0;
    CloseHandle(file);
    if (!isKnown)
        return std::nullopt;
    return FileId{about.dwVolumeSerialNumber,
                  (std::uint64_t(about.nFileIndexHigh) << 32U) | about.nFileIndexLow};
}

bool System::isSameStream(std::FILE *one, std::FILE *other)
{
    return _isatty(_fileno(one)) != 0 && _isatty(_fileno(other)) != 0;
}

std::error_code System::syncToDisk(int descriptor)
{
    return descriptor < 0 || _commit(descriptor) == 0
               ? std::error_code()
               : std::error_code(errno, std::generic_category());
}

// A file takes its rights from its folder.
std::error_code System::copyAccess(const Path &, int)
{
    return {};
}

void System::shareWithFoldersGroup(const Path &) {}

bool System::mayBeLocked(const Path &path)
{
    HANDLE file = openHandle(path, GENERIC_READ, 0, OPEN_EXISTING);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() != ERROR_FILE_NOT_FOUND;
    CloseHandle(file);
    return false;
}

// The lock is a handle that shares no writing, and Windows closes it with the process.
System::Lock System::lockFile(const Path &path, const std::optional<std::string> &note)
{
    HANDLE file =
        openHandle(path, GENERIC_WRITE, FILE_SHARE_READ, note ? OPEN_ALWAYS : OPEN_EXISTING);
    if (file == INVALID_HANDLE_VALUE && GetLastError() == ERROR_ACCESS_DENIED)
        file = openHandle(path, GENERIC_READ, 0, OPEN_EXISTING);
    if (file == INVALID_HANDLE_VALUE) {
        return {GetLastError() == ERROR_SHARING_VIOLATION ? LockResult::Busy
                                                          : LockResult::Unavailable};
    }
    if (DWORD written = 0; note && SetEndOfFile(file))
        WriteFile(file, note->data(), DWORD(note->size()), &written, nullptr);
    return {LockResult::Taken, reinterpret_cast<std::intptr_t>(file)};
}

void System::unlockFile(const Lock &lock, const Path &path)
{
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the header cannot name a HANDLE
    CloseHandle(reinterpret_cast<HANDLE>(lock.handle));
    // This fails, as it should, if another program has taken the lock meanwhile.
    if (!path.empty())
        DeleteFileW(path.c_str());
}

#endif
