#include "support/paths.h"

#include <QFileInfo>

System::Path systemPath(const QString &path)
{
    return QFileInfo(path).filesystemAbsoluteFilePath();
}

QString realPath(const QString &path)
{
    // The standard library stops at a link whose file is yet to be made.
    QFileInfo file(path);
    constexpr int mostLinks = 40;
    for (int links = 0; links < mostLinks && file.isSymbolicLink() && !file.exists(); ++links)
        file.setFile(file.symLinkTarget());
    std::error_code error;
    const System::Path real = std::filesystem::weakly_canonical(
        std::filesystem::absolute(file.filesystemAbsoluteFilePath(), error), error);
    return (error ? file : QFileInfo(real)).absoluteFilePath();
}

bool isSameFile(const QString &one, const QString &other)
{
    if (one.isEmpty() || other.isEmpty())
        return false;
    const std::optional<System::FileId> id = System::fileId(systemPath(one));
    return id ? id == System::fileId(systemPath(other)) : realPath(one) == realPath(other);
}
