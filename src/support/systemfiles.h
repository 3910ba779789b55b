#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string>
#include <system_error>

/// What Qt leaves to each operating system about files. Like system.h, it uses no Qt type.
namespace System {

using Path = std::filesystem::path;

/// The same under every name of a file, and another once the file has been replaced.
struct FileId
{
    std::uint64_t volume = 0;
    std::uint64_t number = 0;

    bool operator==(const FileId &) const = default;
};

/// Empty if there is no such file.
std::optional<FileId> fileId(const Path &path);
/// Whether both go to one terminal, pipe or file.
bool isSameStream(std::FILE *one, std::FILE *other);

std::error_code syncToDisk(int descriptor);
/// Gives an open file the group, permissions and access list of another, and its owner if this
/// user may. It fails if a group would lose its rights.
std::error_code copyAccess(const Path &from, int descriptor);
/// In a folder that is set up for a group (mode 2770), lets that group write a file of ours.
void shareWithFoldersGroup(const Path &path);
/// Whether any process may hold a lock on the file, even one that this user cannot open.
bool mayBeLocked(const Path &path);

enum class LockResult { Taken, Busy, Unavailable };
struct Lock
{
    LockResult result = LockResult::Unavailable;
    std::intptr_t handle = -1;
};

/// Takes the kernel's lock on a file, which ends with the process. With a `note` the file is made
/// if need be, and the note put in it. Without one it is left as it is.
Lock lockFile(const Path &path, const std::optional<std::string> &note);
/// Removes the file too, unless the path is empty.
void unlockFile(const Lock &lock, const Path &path);

} // namespace System
