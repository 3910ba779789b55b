#ifndef _WIN32

#include "support/peer.h"

#include "support/accesslist.h"

#include <linux/posix_acl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <vector>

namespace {

struct PeerUser
{
    uid_t id = 0;
    std::vector<gid_t> groups;

    bool isIn(gid_t group) const { return std::ranges::count(groups, group) > 0; }
};

std::optional<PeerUser> userAt(int socket)
{
    ucred credentials{};
    if (socklen_t size = sizeof(credentials);
        getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &credentials, &size) != 0)
        return std::nullopt;
    socklen_t size = 0;
    getsockopt(socket, SOL_SOCKET, SO_PEERGROUPS, nullptr, &size);
    std::vector<gid_t> groups(size / sizeof(gid_t));
    if (getsockopt(socket, SOL_SOCKET, SO_PEERGROUPS, groups.data(), &size) != 0)
        groups.clear();
    groups.push_back(credentials.gid);
    return PeerUser{credentials.uid, groups};
}

// As the kernel judges it: by the owner, a named user, the groups or the rest, whichever fits
// first.
bool isAllowed(const PeerUser &user, const System::Path &path, unsigned wanted)
{
    struct stat status{};
    if (stat(path.c_str(), &status) != 0)
        return false;
    const auto grants = [wanted](unsigned bits) { return (bits & wanted) == wanted; };
    if (user.id == status.st_uid)
        return grants(status.st_mode >> 6U);
    // With an access list, these bits are its mask.
    const bool mayGroups = grants(status.st_mode >> 3U);
    const std::vector<AccessList::Entry> list = AccessList::read(path);
    std::optional<bool> byGroups;
    if (list.empty() && user.isIn(status.st_gid))
        byGroups = true;
    for (const auto &[tag, id, rights] : list) {
        const bool isGranted = grants(rights);
        if (tag == ACL_USER && id == user.id)
            return isGranted && mayGroups;
        if ((tag == ACL_GROUP_OBJ && user.isIn(status.st_gid))
            || (tag == ACL_GROUP && user.isIn(id)))
            byGroups = isGranted || byGroups.value_or(false);
    }
    return byGroups ? *byGroups && mayGroups : grants(status.st_mode);
}

} // namespace

System::FileRights System::rightsOfClient(std::intptr_t socket, const Path &file)
{
    const std::optional<PeerUser> user = userAt(int(socket));
    if (!user)
        return FileRights::None;
    // A new site has no file until its first change.
    if (user->id == 0 || (user->id == geteuid() && !fileId(file)))
        return FileRights::Write;
    for (Path folder = file; folder.has_relative_path();) {
        folder = folder.parent_path();
        if (!isAllowed(*user, folder, ACL_EXECUTE))
            return FileRights::None;
    }
    if (!isAllowed(*user, file, ACL_READ))
        return FileRights::None;
    return isAllowed(*user, file, ACL_WRITE) ? FileRights::Write : FileRights::Read;
}

bool System::mayServerRead(std::intptr_t socket, const Path &file)
{
    return rightsOfClient(socket, file) != FileRights::None;
}

#endif
