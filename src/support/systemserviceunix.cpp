#ifndef _WIN32

#include "support/systemservice.h"

#include "support/accesslist.h"

#include <fcntl.h>
#include <grp.h>
#include <linux/posix_acl.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>

namespace {

std::error_code errnoAsCode()
{
    return {errno, std::generic_category()};
}

System::Path pathOfOpened(int file)
{
    return "/proc/self/fd/" + std::to_string(file);
}

// The owner, the group and every named user get `rights`, and others none.
std::error_code addToAccessList(int file, const char *listName, unsigned user, unsigned rights)
{
    std::vector<AccessList::Entry> list{{.tag = ACL_OTHER}, {ACL_USER, user, rights}};
    for (const unsigned tag : {ACL_USER_OBJ, ACL_GROUP_OBJ, ACL_MASK})
        list.push_back({.tag = tag, .rights = rights});
    for (const AccessList::Entry &entry : AccessList::read(pathOfOpened(file), listName)) {
        if (entry.tag == ACL_USER && entry.id != user)
            list.push_back({ACL_USER, entry.id, rights});
    }
    return AccessList::write(file, list, listName);
}

// By descriptor, and through no link, since others can write in the folder meanwhile.
std::error_code shareEntry(int parent, const System::Path &name, unsigned user)
{
    const int file = openat(parent, name.c_str(),
                            O_RDONLY | O_CLOEXEC | O_NONBLOCK | (parent < 0 ? 0 : O_NOFOLLOW));
    if (file < 0)
        return errno == ELOOP || errno == ENOENT || errno == ENXIO ? std::error_code()
                                                                   : errnoAsCode();
    constexpr unsigned readWrite = ACL_READ | ACL_WRITE;
    std::error_code error;
    struct stat status{};
    fstat(file, &status);
    if (S_ISDIR(status.st_mode)) {
        error = addToAccessList(file, AccessList::ofFile, user, readWrite | ACL_EXECUTE);
        if (!error)
            error = addToAccessList(file, AccessList::forNewFiles, user, readWrite | ACL_EXECUTE);
        if (!error) {
            for (const auto &entry :
                 std::filesystem::directory_iterator(pathOfOpened(file), error)) {
                if (!error)
                    error = shareEntry(file, entry.path().filename(), user);
            }
        }
    } else if (S_ISREG(status.st_mode) && status.st_nlink == 1 && (status.st_mode & S_IRGRP) != 0) {
        // A file that its group cannot read, such as a private key, stays private.
        error = addToAccessList(file, AccessList::ofFile, user, readWrite);
    }
    close(file);
    return error;
}

} // namespace

std::optional<System::User> System::findUser(const std::string &name)
{
    uid_t id = getuid();
    for (const char *variable : {"SUDO_UID", "PKEXEC_UID"}) {
        if (const char *value = std::getenv(variable); value && getuid() == 0)
            id = uid_t(std::strtoul(value, nullptr, 10));
    }
    const passwd *entry = name.empty() ? getpwuid(id) : getpwnam(name.c_str());
    if (!entry)
        return std::nullopt;
    return User{entry->pw_uid, entry->pw_name, entry->pw_dir};
}

std::error_code System::shareServiceFolder(const Path &folder, const User &user)
{
    return shareEntry(AT_FDCWD, folder, user.id);
}

System::ActingAs::ActingAs(const User &user, const Path &folder)
    : m_hasChanged(geteuid() == 0 && user.id != 0)
{
    if (!m_hasChanged)
        return;
    const passwd *entry = getpwuid(user.id);
    struct stat status{};
    if (!entry) {
        m_error = std::make_error_code(std::errc::invalid_argument);
    } else if (const gid_t own = entry->pw_gid; stat(folder.c_str(), &status) != 0
                                                || initgroups(user.name.c_str(), status.st_gid) != 0
                                                || setegid(own) != 0 || seteuid(user.id) != 0) {
        m_error = errnoAsCode();
    }
}

System::ActingAs::~ActingAs()
{
    if (m_hasChanged && (seteuid(0) != 0 || setegid(getgid()) != 0))
        std::abort();
}

#endif
