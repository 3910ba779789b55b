#pragma once

#include "support/filelock.h"
#include "support/inputerror.h"

#include <memory>

struct SiteSettings;

/// Another program is running the site, or recording in its history.
class SiteInUse : public InputError
{
public:
    using InputError::InputError;
};

/// Makes this program the one that polls a site and keeps its alarms and history. The lock ends
/// with the program, however that ends. The constructors throw SiteInUse.
class SiteLock
{
public:
    explicit SiteLock(const QString &sitePath);
    /// For running the site, so it is also refused while another site records in its history.
    explicit SiteLock(const SiteSettings &site);

private:
    std::unique_ptr<FileLock> m_besideSite;
    std::unique_ptr<FileLock> m_temporary;
};

/// Makes this program the one that samples into a history file. Throws SiteInUse.
std::unique_ptr<FileLock> lockHistory(const QString &historyPath);
