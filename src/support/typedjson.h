#pragma once

#include "support/jsonreader.h"

#include <QMap>
#include <QStringList>

/// A file that people type: a site file or a profile. It is JSON, and also takes comments, trailing
/// commas, the punctuation of a Chinese keyboard, and the single backslashes of a Windows path. It
/// refuses what could be meant in two ways: a key given twice, and null.
struct TypedJson
{
    static constexpr int usualMegabytes = 4;

    /// These throw an InputError that gives the line. `name` is for messages.
    static TypedJson parse(const QString &text, const QString &name);
    static TypedJson read(const QString &path, int mostMegabytes = usualMegabytes);
    /// The same error with the line of its key in that file, or of what lacks the key.
    static InputError withLine(const KeyError &error, const QString &path);

    /// The text of other contents, with each of these comments above what it was about. One whose
    /// subject is gone stands above what held it.
    QByteArray textWith(const QJsonObject &contents) const;

    QJsonObject object;
    /// By the keys and list positions that lead to their subject.
    QMap<QStringList, QStringList> comments;
};
