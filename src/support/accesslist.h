#pragma once

#include "support/systemfiles.h"

#include <vector>

/// Linux's lists of who may use a file. The tags and rights are those of <linux/posix_acl.h>.
namespace AccessList {

struct Entry
{
    unsigned tag = 0;
    /// Of a named user or group.
    unsigned id = ~0U;
    unsigned rights = 0;

    auto operator<=>(const Entry &) const = default;
};

constexpr const char *ofFile = "system.posix_acl_access";
constexpr const char *forNewFiles = "system.posix_acl_default";

/// Empty if the file has only its mode.
std::vector<Entry> read(const System::Path &path, const char *kind = ofFile);
std::error_code write(int descriptor, std::vector<Entry> entries, const char *kind = ofFile);

} // namespace AccessList
