#ifndef _WIN32

#include "support/systemfiles.h"

#include "support/accesslist.h"

#include <fcntl.h>
#include <linux/posix_acl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <fstream>

namespace {

std::error_code lastSystemError()
{
    return {errno, std::generic_category()};
}

std::optional<System::FileId> idOfDescriptor(int descriptor)
{
    struct stat status{};
    if (fstat(descriptor, &status) != 0)
        return std::nullopt;
    return System::FileId{status.st_dev, status.st_ino};
}

// The file has a new owner. The mask is widened for the old one, and gives nobody else more.
std::vector<AccessList::Entry> withFormerOwner(std::vector<AccessList::Entry> list,
                                               const struct stat &old)
{
    const unsigned owners = (old.st_mode >> 6U) & S_IRWXO;
    const unsigned mask = (old.st_mode >> 3U) & S_IRWXO;
    if (list.empty())
        list = {{.tag = ACL_USER_OBJ, .rights = owners},
                {.tag = ACL_GROUP_OBJ, .rights = mask},
                {.tag = ACL_OTHER, .rights = old.st_mode & S_IRWXO}};
    std::erase_if(list, [&](const AccessList::Entry &entry) {
        return entry.tag == ACL_MASK || (entry.tag == ACL_USER && entry.id == old.st_uid);
    });
    for (AccessList::Entry &entry : list) {
        if (entry.tag != ACL_USER_OBJ && entry.tag != ACL_OTHER)
            entry.rights &= mask;
    }
    list.push_back({ACL_USER, old.st_uid, owners});
    list.push_back({.tag = ACL_MASK, .rights = mask | owners});
    return list;
}

struct OpenedLock
{
    int descriptor = -1;
    bool isWritable = true;
};

// Reading is enough to lock another user's file.
OpenedLock openForLocking(const System::Path &path, bool creates)
{
    constexpr int flags = O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK;
    constexpr mode_t forEverybody = 0666;
    if (creates) {
        if (const int made = open(path.c_str(), flags | O_RDWR | O_CREAT | O_EXCL, forEverybody);
            made >= 0) {
            fchmod(made, forEverybody);
            return {made};
        }
        if (errno != EEXIST && !System::fileId(path)) {
            errno = EROFS;
            return {};
        }
    }
    if (const int opened = open(path.c_str(), flags | O_RDWR); opened >= 0)
        return {opened};
    return {open(path.c_str(), flags | O_RDONLY), false};
}

} // namespace

std::optional<System::FileId> System::fileId(const Path &path)
{
    struct stat status{};
    if (stat(path.c_str(), &status) != 0)
        return std::nullopt;
    return FileId{status.st_dev, status.st_ino};
}

bool System::isSameStream(std::FILE *one, std::FILE *other)
{
    return idOfDescriptor(fileno(one)) == idOfDescriptor(fileno(other));
}

std::error_code System::syncToDisk(int descriptor)
{
    // Some file systems have no such thing.
    const bool isDone = fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
    return isDone ? std::error_code() : lastSystemError();
}

std::error_code System::copyAccess(const Path &from, int descriptor)
{
    struct stat old{};
    struct stat made{};
    if (stat(from.c_str(), &old) != 0 || fstat(descriptor, &made) != 0)
        return {};
    // Only root can give a file away.
    const bool hasGroup = fchown(descriptor, old.st_uid, old.st_gid) == 0
                          || made.st_gid == old.st_gid
                          || fchown(descriptor, uid_t(-1), old.st_gid) == 0;
    const mode_t groupsOwnRights = (old.st_mode >> 3U) & ~old.st_mode & S_IRWXO;
    if (!hasGroup && groupsOwnRights != 0)
        return lastSystemError();
    fchmod(descriptor, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    const std::vector<AccessList::Entry> list = AccessList::read(from);
    // Where there are no access lists, the former owner is left with the rights of the group.
    if (fstat(descriptor, &made) == 0 && made.st_uid != old.st_uid && old.st_uid != 0
        && !AccessList::write(descriptor, withFormerOwner(list, old)))
        return {};
    return list.empty() ? std::error_code() : AccessList::write(descriptor, list);
}

void System::shareWithFoldersGroup(const Path &path)
{
    constexpr mode_t shared = S_ISGID | S_IWGRP;
    struct stat folder{};
    struct stat file{};
    if (stat(path.parent_path().c_str(), &folder) == 0 && (folder.st_mode & shared) == shared
        && stat(path.c_str(), &file) == 0)
        chmod(path.c_str(), (file.st_mode & (S_IRWXU | S_IRWXO)) | S_IRGRP | S_IWGRP);
}

// Opening the file to ask would also end every POSIX lock that this process has on it.
bool System::mayBeLocked(const Path &path)
{
    const std::optional<FileId> id = fileId(path);
    if (!id)
        return false;
    std::ifstream locks("/proc/locks");
    if (!locks)
        return true;
    // Not the device too, which Btrfs and overlays number differently here.
    const std::string inode = ':' + std::to_string(id->number) + ' ';
    for (std::string line; std::getline(locks, line);) {
        if (line.find(inode) != std::string::npos)
            return true;
    }
    return false;
}

System::Lock System::lockFile(const Path &path, const std::optional<std::string> &note)
{
    // A holder removes the file as it lets go, so the one that was opened may be gone.
    constexpr int attempts = 10;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        const auto [descriptor, isWritable] = openForLocking(path, note.has_value());
        if (descriptor < 0) {
            const int error = errno;
            if (error == EACCES && mayBeLocked(path))
                return {LockResult::Busy};
            if (note && (error == ENOENT || (error == EACCES && unlink(path.c_str()) == 0)))
                continue;
            return {LockResult::Unavailable};
        }
        if (flock(descriptor, LOCK_EX | LOCK_NB) != 0) {
            const bool isBusy = errno == EWOULDBLOCK;
            close(descriptor);
            return {isBusy ? LockResult::Busy : LockResult::Unavailable};
        }
        // Another user's file gives way to one that can name its holder.
        if (idOfDescriptor(descriptor) != fileId(path)
            || (note && !isWritable && unlink(path.c_str()) == 0)) {
            close(descriptor);
            continue;
        }
        // The lock holds even on a disk too full for the note.
        if (note && isWritable && ftruncate(descriptor, 0) == 0) {
            [[maybe_unused]] const ssize_t count = ::write(descriptor, note->data(), note->size());
        }
        return {LockResult::Taken, descriptor};
    }
    return {LockResult::Busy};
}

void System::unlockFile(const Lock &lock, const Path &path)
{
    if (!path.empty() && idOfDescriptor(int(lock.handle)) == fileId(path))
        unlink(path.c_str());
    close(int(lock.handle));
}

#endif
