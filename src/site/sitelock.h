#pragma once

#include "inputerror.h"

#include <QLockFile>

#include <memory>

/// Another program is running the site.
class SiteInUse : public InputError
{
public:
    using InputError::InputError;
};

/// Makes this program the one that polls a site and keeps its alarms and history.
class SiteLock
{
public:
    /// Throws SiteInUse. The lock of a program that has died is taken over.
    explicit SiteLock(const QString &sitePath);

private:
    std::unique_ptr<QLockFile> m_file;
};
