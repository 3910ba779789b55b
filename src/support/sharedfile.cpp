#include "support/sharedfile.h"

#include "support/clock.h"
#include "support/inputerror.h"
#include "support/jsonfile.h"
#include "support/paths.h"
#include "support/tr.h"

#include <QDir>

std::unique_ptr<FileLock> lockForRewriting(const QString &path)
{
    if (path.isEmpty())
        return nullptr;
    auto lock = std::make_unique<FileLock>(realPath(path) + ".lock", 1s);
    if (lock->isBusy()) {
        throw InputError(Tr::tr("%1 is being written by another program. Try again.")
                             .arg(QDir::toNativeSeparators(path)));
    }
    return lock;
}

void writeSharedJsonFile(const QString &path, const QJsonObject &json)
{
    const bool isNew = !QFileInfo::exists(path);
    writeJsonFile(path, json);
    if (isNew)
        System::shareWithFoldersGroup(systemPath(path));
}
