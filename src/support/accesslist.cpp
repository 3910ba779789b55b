#ifndef _WIN32

#include "support/accesslist.h"

#include <endian.h>
#include <linux/posix_acl_xattr.h>
#include <sys/xattr.h>

#include <algorithm>
#include <array>

namespace {

struct StoredList
{
    posix_acl_xattr_header header;
    std::array<posix_acl_xattr_entry, 512> entries;
};

} // namespace

std::vector<AccessList::Entry> AccessList::read(const System::Path &path, const char *kind)
{
    StoredList list{};
    std::vector<Entry> entries;
    if (getxattr(path.c_str(), kind, &list, sizeof(list)) <= 0)
        return entries;
    for (const posix_acl_xattr_entry &entry : list.entries) {
        if (entry.e_tag != 0)
            entries.push_back({le16toh(entry.e_tag), le32toh(entry.e_id), le16toh(entry.e_perm)});
    }
    return entries;
}

std::error_code AccessList::write(int descriptor, std::vector<Entry> entries, const char *kind)
{
    StoredList list{{htole32(POSIX_ACL_XATTR_VERSION)}};
    if (entries.size() > list.entries.size())
        return std::make_error_code(std::errc::argument_list_too_long);
    std::ranges::sort(entries);
    std::ranges::transform(entries, list.entries.begin(), [](const Entry &entry) {
        return posix_acl_xattr_entry{htole16(entry.tag), htole16(entry.rights), htole32(entry.id)};
    });
    const size_t size = sizeof(list.header) + entries.size() * sizeof(posix_acl_xattr_entry);
    return fsetxattr(descriptor, kind, &list, size, 0) == 0
               ? std::error_code()
               : std::error_code(errno, std::generic_category());
}

#endif
