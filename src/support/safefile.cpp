#include "support/safefile.h"

#include "support/inputerror.h"
#include "support/jsonfile.h"
#include "support/paths.h"
#include "support/tr.h"

#include <QFileInfo>
#include <QSaveFile>

SafeFile::SafeFile(const QString &path)
    : m_path(path)
{
    if (const QFileInfo old(path); old.exists() && !old.isFile() && !old.isDir())
        m_file = std::make_unique<QFile>(path);
    else
        m_file = std::make_unique<QSaveFile>(path);
    if (!m_file->open(QIODevice::WriteOnly))
        fail(m_file->errorString());
}

// Qt gives no reason for a write that got part of the way, so the system is asked.
void SafeFile::write(const QByteArray &bytes)
{
    if (m_file->write(bytes) != bytes.size())
        fail(qt_error_string());
}

// QSaveFile::commit does both of these, and in Qt 6.4 overlooks that they failed.
void SafeFile::flush()
{
    if (!m_file->flush())
        fail(qt_error_string());
    if (!qobject_cast<QSaveFile *>(m_file.get()))
        return;
    if (const std::error_code error = System::syncToDisk(m_file->handle()))
        fail(qt_error_string(error.value()));
}

void SafeFile::commit()
{
    flush();
    auto *replacement = qobject_cast<QSaveFile *>(m_file.get());
    if (!replacement)
        return;
    if (const std::error_code error = System::copyAccess(systemPath(m_path), m_file->handle()))
        fail(Tr::tr("its group cannot be kept (%1)").arg(qt_error_string(error.value())));
    if (!replacement->commit())
        fail(m_file->errorString());
}

void SafeFile::fail(const QString &reason) const
{
    throw InputError(cannotSaveText(m_path, reason));
}
