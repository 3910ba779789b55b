#pragma once

#include <QFileDevice>

#include <memory>

/// The one way to write a file. The new contents take the place of the old only once all of them
/// are on the disk. A symbolic link is followed, and the old file's access rights are kept. A
/// device or a pipe is written to directly. What fails throws InputError.
class SafeFile
{
public:
    explicit SafeFile(const QString &path);

    void write(const QByteArray &bytes);
    /// Makes sure that the disk has taken what was written, and replaces nothing.
    void flush();
    /// Without this, the old file stays.
    void commit();

private:
    [[noreturn]] void fail(const QString &reason) const;

    QString m_path;
    std::unique_ptr<QFileDevice> m_file;
};
