#pragma once

#include "support/systemfiles.h"

#include <QString>

System::Path systemPath(const QString &path);
/// The one name of a file, which need not exist: absolute, through every symbolic link, and
/// without the other spellings that Windows takes, such as a dot at the end.
QString realPath(const QString &path);
/// By identity if they exist, and otherwise by their real paths. False for an empty path.
bool isSameFile(const QString &one, const QString &other);
