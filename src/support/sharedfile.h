#pragma once

#include "support/filelock.h"

#include <QJsonObject>

#include <memory>

// For the small files beside a site that any of its programs and users may change. Both throw
// InputError.

/// Hold it from before reading the file until it is written. Null for an empty path.
std::unique_ptr<FileLock> lockForRewriting(const QString &path);
/// Every user of the site has to be able to write it, whoever did so first.
void writeSharedJsonFile(const QString &path, const QJsonObject &json);
