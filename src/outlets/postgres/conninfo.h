#pragma once

#include <QMap>
#include <QString>

/// The keywords and values of a connection string, as libpq itself reads it. Qt takes none whole.
/// Throws InputError, which quotes none of it.
QMap<QString, QString> parseConninfo(const QString &text);
/// Each of its servers as HOST:PORT, for messages.
QString placeOf(const QMap<QString, QString> &conninfo);
