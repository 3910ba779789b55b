#ifndef _WIN32

#include "support/systemservice.h"

#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <endian.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <sys/xattr.h>
#endif

#include <algorithm>
#include <cstdlib>
#include <tuple>

namespace {

std::error_code errnoAsCode()
{
    return {errno, std::generic_category()};
}

#ifdef __linux__

// The owner, the group and every named user get `rights`, and others none.
std::error_code addToAccessList(int file, const char *listName, unsigned user, unsigned rights)
{
    constexpr size_t mostEntries = 500;
    struct
    {
        posix_acl_xattr_header header;
        posix_acl_xattr_entry entries[mostEntries];
    } list{};
    std::ignore = fgetxattr(file, listName, &list, sizeof list);
    std::vector<unsigned> users{user};
    for (const posix_acl_xattr_entry &entry : list.entries) {
        if (le16toh(entry.e_tag) == ACL_USER && le32toh(entry.e_id) != user)
            users.push_back(le32toh(entry.e_id));
    }
    if (users.size() + 4 > mostEntries)
        return std::make_error_code(std::errc::argument_list_too_long);
    std::ranges::sort(users);

    size_t count = 0;
    const auto add = [&](unsigned tag, unsigned id = unsigned(ACL_UNDEFINED_ID)) {
        list.entries[count++] = {htole16(tag), htole16(tag == ACL_OTHER ? 0 : rights), htole32(id)};
    };
    add(ACL_USER_OBJ);
    for (const unsigned id : users)
        add(ACL_USER, id);
    for (const unsigned tag : {ACL_GROUP_OBJ, ACL_MASK, ACL_OTHER})
        add(tag);
    list.header.a_version = htole32(POSIX_ACL_XATTR_VERSION);
    const size_t size = sizeof list.header + count * sizeof list.entries[0];
    return fsetxattr(file, listName, &list, size, 0) == 0 ? std::error_code() : errnoAsCode();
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
    const char *const access = "system.posix_acl_access";
    std::error_code error;
    struct stat status{};
    fstat(file, &status);
    if (S_ISDIR(status.st_mode)) {
        error = addToAccessList(file, access, user, readWrite | ACL_EXECUTE);
        if (!error)
            error =
                addToAccessList(file, "system.posix_acl_default", user, readWrite | ACL_EXECUTE);
        const System::Path opened = "/proc/self/fd/" + std::to_string(file);
        if (!error) {
            for (const auto &entry : std::filesystem::directory_iterator(opened, error)) {
                if (!error)
                    error = shareEntry(file, entry.path().filename(), user);
            }
        }
    } else if (S_ISREG(status.st_mode) && status.st_nlink == 1 && (status.st_mode & S_IRGRP) != 0) {
        // A file that its group cannot read, such as a private key, stays private.
        error = addToAccessList(file, access, user, readWrite);
    }
    close(file);
    return error;
}

#endif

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

std::error_code System::shareServiceFolder([[maybe_unused]] const Path &folder,
                                           [[maybe_unused]] const User &user)
{
#ifdef __linux__
    return shareEntry(AT_FDCWD, folder, user.id);
#else
    return std::make_error_code(std::errc::not_supported);
#endif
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
